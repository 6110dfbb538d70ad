//! Finds the way from a command's parameters to each member that a clause names.

use std::collections::BTreeMap;

use super::field::{Field, Type};
use crate::facts::model::declarations::Declarations;
use crate::facts::rule::block::Parsed;

/// The structs that are read, with their members.
pub(crate) type Twins = BTreeMap<String, Vec<Field>>;

#[allow(clippy::large_enum_variant, reason = "nearly all are members")]
pub(crate) enum Argument {
    Literal(u64),
    WholeSize,
    /// What the command has returned.
    Result,
    /// The same, if that is a device address.
    Address,
    Member(Member),
}

/// A parameter, or a member of the struct that an [`Opening`] has reached.
#[derive(Clone)]
pub(crate) struct Member {
    /// The name of the pointer of that opening.
    pub within: Option<String>,
    /// The members that hold it by value there, outermost first.
    pub inside: Vec<Field>,
    /// The command or struct that declares it.
    pub owner: String,
    pub field: Field,
    /// Whether it stands for each element of the array that it points to.
    pub is_each: bool,
    pub length: Option<Box<Member>>,
}

/// A pointer that is followed: to one struct, or with a length, to each of an array.
pub(crate) type Opening = Member;

pub(super) struct Finder<'a> {
    pub all: &'a Declarations<'a>,
    pub command: &'a str,
    pub parameters: &'a [Field],
    pub twins: &'a mut Twins,
    pub openings: Vec<Opening>,
}

impl Finder<'_> {
    pub fn argument(&mut self, text: &str) -> Parsed<Argument> {
        Ok(match (text, text.parse(), text.strip_suffix("[]")) {
            ("result", ..) => Argument::Result,
            ("VK_WHOLE_SIZE", ..) => Argument::WholeSize,
            (_, Ok(number), _) => Argument::Literal(number),
            (_, _, None) => Argument::Member(self.find(text)?),
            (_, _, Some(array)) => {
                let array = Some(self.find(array)?)
                    .filter(|found| found.length.is_some())
                    .ok_or(format!("{array:?} is no array"))?;
                self.open(&array);
                Argument::Member(Member { is_each: true, ..array })
            }
        })
    }

    /// The first name is that of a parameter, or of a member of a struct that one points to.
    fn find(&mut self, path: &str) -> Parsed<Member> {
        let mut names = path.split('.');
        let first = names.next().unwrap_or("");
        let holds = |field: &&Field| match &field.ty {
            Type::Struct(name) if field.length.is_none() => self
                .all
                .get(name)
                .is_some_and(|one| one.fields.iter().any(|field| field.name == first)),
            _ => false,
        };
        let holder = self
            .parameters
            .iter()
            .find(holds)
            .filter(|_| self.parameters.iter().all(|field| field.name != first));
        let holder = holder.map(|field| self.member(None, &field.name)).transpose()?;
        let found = self.member(holder.as_ref(), first)?;
        names.try_fold(found, |holder, name| self.member(Some(&holder), name))
    }

    fn member(&mut self, holder: Option<&Member>, name: &str) -> Parsed<Member> {
        let (owner, fields) = match holder.map(|holder| (holder, &holder.field.ty)) {
            None => (self.command.to_owned(), self.parameters.to_vec()),
            Some((holder, Type::Struct(owner))) if holder.field.is_pointer => {
                self.open(holder);
                (owner.clone(), self.lay_out(owner, holder.length.is_some(), 0)?)
            }
            Some((holder, Type::Struct(owner))) if holder.field.fixed.is_none() => {
                (owner.clone(), self.lay_out(owner, true, 0)?)
            }
            Some((holder, _)) => {
                return Err(format!("{:?} points to no struct", holder.field.name));
            }
        };
        let field = fields
            .into_iter()
            .find(|field| field.name == name)
            .ok_or(format!("{owner} has no {name:?}"))?;
        let length = match (field.length.as_deref(), holder) {
            (None, _) => None,
            (Some(length), _) if length.split('.').next() == Some(name) => {
                return Err(format!("{name:?} is its own length"));
            }
            (Some(length), None) => Some(self.find(length)?),
            (Some(length), _) => Some(self.member(holder, length)?),
        };
        let (within, inside) = match holder {
            Some(holder) if !holder.field.is_pointer => (
                holder.within.clone(),
                [&holder.inside[..], std::slice::from_ref(&holder.field)].concat(),
            ),
            _ => (holder.map(|holder| holder.field.name.clone()), Vec::new()),
        };
        Ok(Member { within, inside, owner, field, is_each: false, length: length.map(Box::new) })
    }

    fn open(&mut self, pointer: &Member) {
        if self.openings.iter().all(|known| known.field.name != pointer.field.name) {
            self.openings.push(pointer.clone());
        }
    }

    /// Adds the twin of a struct, and those of the structs that it holds by value. Unless its size
    /// is needed, it ends before the first member of a platform's own type.
    fn lay_out(&mut self, name: &str, needs_size: bool, depth: usize) -> Parsed<Vec<Field>> {
        let declared =
            self.all.get(name).filter(|_| depth < 8).ok_or(format!("{name} cannot be laid out"))?;
        // A cut then keeps it even if this fails, and so gives the same error.
        self.twins.entry(name.to_owned()).or_default();
        let fields = declared.fields.iter().map(|field| Field::read(self.all, field));
        let fields =
            fields.take_while(|field| needs_size || field.is_ok()).collect::<Parsed<Vec<_>>>()?;
        for field in fields.iter().filter(|field| !field.is_pointer) {
            if let Type::Struct(inner) = &field.ty {
                self.lay_out(inner, true, depth + 1)?;
            }
        }
        self.twins.insert(name.to_owned(), fields.clone());
        Ok(fields)
    }
}
