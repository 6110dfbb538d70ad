//! Seeded shaders, judged by running them. The judge works on their syntax trees, and sees no SPIR-V.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;

use super::{compile, reached, reflect};

/// A function has these four variables. The last is a global.
const VARIABLES: [&str; 4] = ["plain", "record.member", "list[1]", "global"];
const PUSHED: [&str; 4] = ["pushed.first", "pushed.second", "pushed.pair.x", "pushed.pair.y"];
type Operator = (&'static str, fn(u32, u32) -> u32);
const OPERATORS: [Operator; 8] = [
    ("(A + B)", u32::wrapping_add),
    ("(A - B)", u32::wrapping_sub),
    ("(A * B)", u32::wrapping_mul),
    ("(A ^ B)", |a, b| a ^ b),
    ("(A % ((B & 3u) + 1u))", |a, b| a % ((b & 3) + 1)),
    ("u32(i32(A) >> (B & 7u))", |a, b| (a as i32 >> (b & 7)) as u32),
    ("min(A, B)", u32::min),
    ("select(A, 7u, B > 1u)", |a, b| if b > 1 { 7 } else { a }),
];

enum Number {
    Pushed(usize),
    Variable(usize),
    /// What no reader can know.
    Loaded,
    Operation(Operator, Box<[Number; 2]>),
    /// Of an earlier function.
    Call(usize, Box<Number>),
}

enum Statement {
    Assign(usize, Number),
    /// Of a binding that has no other use in the source.
    Use(u32, Number),
    IfOdd(Number, [Vec<Statement>; 2]),
    Switch(Number, [Vec<Statement>; 3]),
    /// Its body runs as often as memory says.
    Loop(Vec<Statement>),
    Return(Number),
}

struct Shader {
    /// The last is the entry point's.
    functions: Vec<Vec<Statement>>,
    bindings: u32,
    reads_memory: bool,
}

/// One run of a shader.
struct Machine<'a> {
    shader: &'a Shader,
    pushed: [u32; 4],
    memory: Rng,
    global: u32,
    touched: BTreeSet<(u32, u32)>,
}

pub(super) fn large_source() -> String {
    (0..20).map(|seed| Shader::new(seed, true).source()).max_by_key(String::len).unwrap()
}

impl Shader {
    fn new(seed: u64, reads_memory: bool) -> Self {
        let rng = &mut Rng::with_seed(seed);
        let mut shader = Self { functions: Vec::new(), bindings: 0, reads_memory };
        for _ in 0..3 {
            let body = shader.block(rng, 2);
            shader.functions.push(body);
        }
        shader
    }

    fn block(&mut self, rng: &mut Rng, depth: u32) -> Vec<Statement> {
        (0..rng.u32(depth..=depth + 2)).map(|_| self.statement(rng, depth)).collect()
    }

    fn statement(&mut self, rng: &mut Rng, depth: u32) -> Statement {
        // Only a whole right side is a call, so the order of evaluation does not matter.
        let number = self.number(rng, 2);
        match rng.u32(..if depth == 0 { 8 } else { 13 }) {
            0 if !self.functions.is_empty() => Statement::Assign(
                rng.usize(..4),
                Number::Call(rng.usize(..self.functions.len()), number.into()),
            ),
            0..4 => Statement::Assign(rng.usize(..4), number),
            7 if depth < 2 => Statement::Return(number),
            4..8 => {
                self.bindings += 1;
                Statement::Use(self.bindings, number)
            }
            8 => Statement::Switch(number, [0; 3].map(|_| self.block(rng, depth - 1))),
            9 | 10 if self.reads_memory => Statement::Loop(self.block(rng, depth - 1)),
            _ => Statement::IfOdd(number, [0; 2].map(|_| self.block(rng, depth - 1))),
        }
    }

    fn number(&self, rng: &mut Rng, depth: u32) -> Number {
        match rng.u32(..if depth == 0 { 8 } else { 12 }) {
            0 if self.reads_memory => Number::Loaded,
            0..3 => Number::Pushed(rng.usize(..4)),
            3..8 => Number::Variable(rng.usize(..4)),
            _ => Number::Operation(
                OPERATORS[rng.usize(..8)],
                [0; 2].map(|_| self.number(rng, depth - 1)).into(),
            ),
        }
    }

    fn source(&self) -> String {
        let mut source = "enable wgpu_binding_array;
            struct Pushed { first: u32, second: u32, pair: vec2u }
            struct Record { other: u32, member: u32 }
            var<immediate> pushed: Pushed;
            var<private> global: u32 = 5u;
            var<private> sink: vec4f;
            @group(1) @binding(0) var<storage, read_write> memory: u32;\n"
            .to_owned();
        for binding in 1..=self.bindings {
            source += &format!(
                "@group(0) @binding({binding}) var t{binding}: binding_array<texture_2d<f32>>;\n"
            );
        }
        for (index, body) in self.functions.iter().enumerate() {
            let variables =
                "var plain = given; var record = Record(9u, 1u); var list: array<u32, 3>;";
            source += &format!(
                "fn f{index}(given: u32) -> u32 {{ {variables}\n{} return plain; }}\n",
                write_block(body)
            );
        }
        source + "@compute @workgroup_size(1) fn main() { global = f2(3u); }"
    }
}

fn write_block(block: &[Statement]) -> String {
    let one = |statement: &Statement| match statement {
        Statement::Assign(variable, number) => {
            format!("{} = {};\n", VARIABLES[*variable], write(number))
        }
        Statement::Use(binding, number) => {
            format!("sink = textureLoad(t{binding}[{}], vec2(0), 0);\n", write(number))
        }
        Statement::IfOdd(number, [yes, no]) => format!(
            "if ({} & 1u) == 1u {{ {} }} else {{ {} }}\n",
            write(number),
            write_block(yes),
            write_block(no)
        ),
        Statement::Switch(number, cases) => {
            let [a, b, c] = cases.each_ref().map(|case| write_block(case));
            format!(
                "switch {} {{ case 0u, 3u: {{ {a} }} case 1u: {{ {b} }} default: {{ {c} }} }}\n",
                write(number)
            )
        }
        Statement::Loop(body) => format!("while memory > 1u {{ {} }}\n", write_block(body)),
        Statement::Return(number) => format!("if {0} < 3u {{ return {0}; }}\n", write(number)),
    };
    block.iter().map(one).collect()
}

fn write(number: &Number) -> String {
    match number {
        Number::Pushed(index) => PUSHED[*index].to_owned(),
        Number::Variable(index) => VARIABLES[*index].to_owned(),
        Number::Loaded => "memory".to_owned(),
        Number::Operation((text, _), both) => {
            text.replace('A', &write(&both[0])).replace('B', &write(&both[1]))
        }
        Number::Call(function, argument) => format!("f{function}({})", write(argument)),
    }
}

impl Machine<'_> {
    fn call(&mut self, function: usize, given: u32) -> u32 {
        let mut locals = [given, 1, 0];
        self.block(&self.shader.functions[function], &mut locals).err().unwrap_or(locals[0])
    }

    /// `Err` is a return.
    fn block(&mut self, block: &[Statement], locals: &mut [u32; 3]) -> Result<(), u32> {
        for statement in block {
            match statement {
                Statement::Assign(variable, number) => {
                    let value = self.number(number, locals);
                    *locals.get_mut(*variable).unwrap_or(&mut self.global) = value;
                }
                Statement::Use(binding, number) => {
                    let element = self.number(number, locals);
                    self.touched.insert((*binding, element));
                }
                Statement::IfOdd(number, ways) => {
                    let way = 1 - self.number(number, locals) as usize % 2;
                    self.block(&ways[way], locals)?
                }
                Statement::Switch(number, cases) => {
                    let case = [0, 1, 2, 0].get(self.number(number, locals) as usize).unwrap_or(&2);
                    self.block(&cases[*case], locals)?
                }
                Statement::Loop(body) => {
                    while self.memory.u32(..4) > 1 {
                        self.block(body, locals)?
                    }
                }
                Statement::Return(number) if self.number(number, locals) < 3 => {
                    return Err(self.number(number, locals));
                }
                Statement::Return(_) => {}
            }
        }
        Ok(())
    }

    fn number(&mut self, number: &Number, locals: &[u32; 3]) -> u32 {
        match number {
            Number::Pushed(index) => self.pushed[*index],
            Number::Variable(index) => *locals.get(*index).unwrap_or(&self.global),
            Number::Loaded => self.memory.u32(..4),
            Number::Operation((_, operation), both) => {
                operation(self.number(&both[0], locals), self.number(&both[1], locals))
            }
            Number::Call(function, argument) => {
                let given = self.number(argument, locals);
                self.call(*function, given)
            }
        }
    }
}

/// A shader that reads no memory is known exactly, unless it is beyond a limit. Of any other, no
/// element that it touches is ruled out.
#[test]
fn the_elements_are_those_that_a_run_touches() {
    let mut counts = BTreeMap::<_, u32>::new();
    for seed in 0..600 {
        let shader = &Shader::new(seed, seed % 2 == 1);
        let source = shader.source();
        let reflection = reflect(&compile(&source), "main").unwrap();
        let mut rng = Rng::with_seed(seed);
        for _ in 0..20 {
            let pushed = [0; 4].map(|_| if rng.u32(..8) == 0 { rng.u32(..) } else { rng.u32(..5) });
            let mut machine =
                Machine { shader, pushed, memory: rng.fork(), global: 5, touched: BTreeSet::new() };
            machine.call(2, 3);
            let uses = reached(&reflection, &pushed).into_iter().filter(|one| one.0 == 0);
            let said: BTreeSet<_> = uses.map(|one| (one.1, one.2)).collect();
            let touched: BTreeSet<_> =
                machine.touched.iter().map(|one| (one.0, Some(one.1.into()))).collect();
            for one in &touched {
                assert!(
                    said.contains(one) || said.contains(&(one.0, None)),
                    "{one:?} with {pushed:?} in {said:?} of\n{source}"
                );
            }
            if !shader.reads_memory && !touched.is_empty() {
                *counts.entry(said == touched).or_default() += 1;
            }
        }
    }
    assert!(
        counts[&true] > 3000 && counts.get(&false).unwrap_or(&0) * 50 < counts[&true],
        "{counts:?}"
    );
}
