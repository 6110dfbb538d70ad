//! The tables as SVG. Each picture brings its own paper, so it reads on light and dark pages.

use crate::facts::model::{Kind, Value};
use crate::generate::program::Program;

const STYLE: &str = "text{font:11px monospace;fill:#1f2328}.title{font:bold 13px sans-serif}\
    .paper{fill:#fff}.band{fill:#8c959f;opacity:.16}.box{fill:#ddf4ff;stroke:#0969da}\
    .listed{fill:#0969da}.group{fill:none;stroke:#bc4c00;stroke-width:2}\
    .loose{fill:none;stroke:#57606a;stroke-dasharray:4 3}.line{stroke:#57606a;fill:none}\
    @media(prefers-color-scheme:dark){text{fill:#e6edf3}.paper{fill:#161b22}\
    .box{fill:#0c2d6b;stroke:#58a6ff}.listed{fill:#58a6ff}.group{stroke:#f0883e}\
    .loose,.line{stroke:#9198a1}}";
/// An upper bound on the width of a letter.
const LETTER: usize = 7;
const MARGIN: usize = 16;

/// Which stages do which access.
pub(super) fn matrix(program: &Program) -> String {
    const CELL: usize = 16;
    let values = &program.model.values;
    let sync = &program.model.sync;
    let allowed = program.support.values().fold(0, |all, stages| all | sync.with_groups(*stages));
    let stages = values.parts(Kind::Stages, allowed);
    let accesses =
        values.parts(Kind::Accesses, program.support.keys().fold(0, |all, bit| all | bit));
    let left = MARGIN + widest(&accesses) + 8;
    let top = 4 * MARGIN + widest(&stages);
    let right = left + CELL * stages.len();
    let bottom = top + CELL * accesses.len();

    let mut body =
        title(MARGIN, 26, &format!("Stages that do each access, Vulkan {}", program.release));
    for (y, class, says) in
        [(50, "listed", "does it"), (68, "group", "stands for a stage that does")]
    {
        body += &format!("<circle class='{class}' cx='{}' cy='{}' r='4'/>", MARGIN + 5, y - 4);
        body += &text(MARGIN + 16, y, "", says);
    }
    for (column, stage) in stages.iter().enumerate() {
        let x = left + CELL * column;
        if column % 2 == 0 {
            body += &rect("band", x, 3 * MARGIN, CELL, bottom - 3 * MARGIN);
        }
        body += &text(
            0,
            0,
            &format!(" transform='translate({},{}) rotate(-90)'", x + 12, top - 6),
            &stage.short,
        );
    }
    for (row, access) in accesses.iter().enumerate() {
        let y = top + CELL * row;
        let listed = program.support.get(&access.raw).copied().unwrap_or(0);
        if row % 2 == 0 {
            body += &rect("band", MARGIN, y, right - MARGIN, CELL);
        }
        body += &text(left - 6, y + 12, " text-anchor='end'", &access.short);
        let cells =
            stages.iter().enumerate().filter(|(_, s)| s.raw & sync.with_groups(listed) != 0);
        for (column, stage) in cells {
            let class = if sync.stage_groups.contains_key(&stage.raw) { "group" } else { "listed" };
            let x = left + CELL * column + CELL / 2;
            let y = y + CELL / 2;
            body += &format!("<circle class='{class}' cx='{x}' cy='{y}' r='4'/>\n");
        }
    }
    picture(program, right + MARGIN, bottom + MARGIN, &body)
}

/// The logical order of each pipeline's stages, in columns filled shortest first.
pub(super) fn pipelines(program: &Program) -> String {
    const STEP: usize = 32;
    const BOX: usize = 20;
    let values = &program.model.values;
    let titles = program.model.sync.pipelines.iter().map(|pipeline| pipeline.name.len());
    let width = titles
        .map(|length| (LETTER + 1) * length)
        .fold(widest(&values.parts(Kind::Stages, !0)) + MARGIN, usize::max);
    let mut heights = [4 * MARGIN; 3];
    let mut body =
        title(MARGIN, 26, &format!("Logical order of stages, Vulkan {}", program.release));
    body += &text(
        MARGIN,
        44,
        "",
        "Earlier stages are higher. A dashed stage has no one place in the order.",
    );
    for pipeline in &program.model.sync.pipelines {
        let column = (0..heights.len()).min_by_key(|column| heights[*column]).unwrap_or(0);
        let x = MARGIN + column * (width + MARGIN);
        let mut y = heights[column] + MARGIN;
        body += &title(x, y, &pipeline.name);
        y += 8;
        let ordered = pipeline.ordered.iter().map(|stage| (*stage, "box"));
        let loose = pipeline.loose.iter().map(|loose| (loose.stage, "loose"));
        for (index, (stage, class)) in ordered.chain(loose).enumerate() {
            let middle = x + width / 2;
            if index > 0 && class == "box" {
                body += &format!(
                    "<path class='line' d='M{middle} {}v11m-4 -4l4 4l4 -4'/>",
                    y + BOX - STEP
                );
            }
            body += &rect(class, x, y, width, BOX);
            for value in values.parts(Kind::Stages, stage) {
                body += &text(middle, y + 14, " text-anchor='middle'", &value.short);
            }
            y += STEP;
        }
        heights[column] = y;
    }
    let height = heights.into_iter().max().unwrap_or(0);
    picture(program, MARGIN + heights.len() * (width + MARGIN), height + MARGIN, &body)
}

fn picture(program: &Program, width: usize, height: usize, body: &str) -> String {
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{width}' height='{height}' \
         viewBox='0 0 {width} {height}'>\n<!-- {} -->\n<style>{STYLE}</style>\n{}{body}</svg>\n",
        super::notice(program),
        rect("paper", 0, 0, width, height),
    )
}

fn widest(values: &[&Value]) -> usize {
    LETTER * values.iter().map(|value| value.short.len()).max().unwrap_or(0)
}

fn rect(class: &str, x: usize, y: usize, width: usize, height: usize) -> String {
    format!("<rect class='{class}' x='{x}' y='{y}' width='{width}' height='{height}' rx='3'/>\n")
}

fn title(x: usize, y: usize, says: &str) -> String {
    text(x, y, " class='title'", says)
}

fn text(x: usize, y: usize, attributes: &str, says: &str) -> String {
    format!("<text x='{x}' y='{y}'{attributes}>{}</text>\n", crate::base::escape(says))
}
