//! A finding in words, with its fix as code.

use std::fmt;

use super::code::{Code, Spelling};
use super::edit::{Change, Edit};
use super::finding::{Cause, Finding, Fix, Reached, Severity};
use crate::model::{Call, Descriptor, Handle, Masks, Way};

/// Where the text after a heading begins.
const INDENT: &str = "\n           ";

struct Spelled<'a>(&'a Finding, Spelling);

impl Finding {
    /// Its text. `Display` gives that for [`Spelling::Ash`].
    pub fn spelled(&self, spelling: Spelling) -> impl fmt::Display {
        Spelled(self, spelling)
    }
}

impl fmt::Display for Spelled<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Finding {
            id, handle, name, range, call, earlier, cause, between, alias, reached, ..
        } = self.0;
        if let Cause::Invalid(violation) = cause {
            write!(f, "{violation}")?;
            name.iter().try_for_each(|name| write!(f, "\n  on:   {name:?}"))?;
            return write!(f, "\n  in:   {}", Placed(call, &None));
        }
        write!(f, "{id}:")?;
        handle.iter().try_for_each(|handle| write!(f, " {}", object(*handle, name)))?;
        range.iter().try_for_each(|range| write!(f, ", {range}"))?;
        write!(f, "\n  why:     {}", why(cause))?;
        self.0
            .also
            .iter()
            .try_for_each(|id| write!(f, "\n  also:    {id}, from the same mistake"))?;
        if let Some((alias, name)) = alias {
            write!(
                f,
                "\n  alias:   the earlier access is to {}, in the same memory",
                object(*alias, name)
            )?;
        }
        let is_doubtful_race =
            matches!(cause, Cause::Race { .. }) && self.0.severity == Severity::Warning;
        f.write_str(match (is_doubtful_race, self.0.is_conditional()) {
            (true, true) => {
                "\n  unless:  a branch leaves the use out, or the two keep to different parts"
            }
            (true, false) => "\n  unless:  the two keep to different parts of what is bound",
            (false, true) => "\n  unless:  a branch in the shader leaves the use out",
            (false, false) => "",
        })?;
        earlier
            .iter()
            .try_for_each(|earlier| write!(f, "\n  earlier: {}", Placed(earlier, &reached[0])))?;
        for one in between {
            write!(f, "\n  between: {}: ", one.call)?;
            one.about.iter().try_for_each(|about| write!(f, "{}: ", object(*about, &one.name)))?;
            f.write_str(&one.why)?;
        }
        write!(f, "\n  at:      {}\n  fix:     ", Placed(call, &reached[1]))?;
        self.fix(f)
    }
}

impl Spelled<'_> {
    fn fix(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Finding { handle, name, edits, fix, .. } = self.0;
        if let (Fix::Other(text), []) = (fix, &edits[..]) {
            return f.write_str(text);
        }
        let names = handle.map(|handle| (handle, name.clone()));
        write_edits(f, edits, names.as_slice(), self.1)
    }
}

/// Writes what to do with each call, and the code for that. `names` has those of the resources.
pub(crate) fn write_edits(
    f: &mut fmt::Formatter<'_>,
    edits: &[Edit],
    names: &[(Handle, Option<String>)],
    spelling: Spelling,
) -> fmt::Result {
    const CHANGE: &str = "change";
    let heading = |edit: &Edit| match &edit.change {
        Change::RecordBefore { .. } => "record this before",
        Change::Remove { path } if path.is_empty() => "remove",
        _ => CHANGE,
    };
    let code = Code { spelling, names };
    let groups = edits
        .chunk_by(|one, other| one.call == other.call && [one, other].map(heading) == [CHANGE; 2]);
    for (index, same) in groups.enumerate() {
        f.write_str(if index == 0 { "" } else { "\n  and:     " })?;
        let recorded = Call { queue: None, ..same[0].call.clone() };
        write!(f, "{} {}", heading(&same[0]), Placed(&recorded, &None))?;
        code.lines(same)?.lines().try_for_each(|line| write!(f, "{INDENT}  {line}"))?;
    }
    Ok(())
}

/// A call, with all that is known of where it stands and of the descriptor that it uses.
pub(crate) struct Placed<'a>(pub &'a Call, pub &'a Option<Reached>);

impl fmt::Display for Placed<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(call, reached) = self;
        write!(f, "{call}")?;
        if let Some(Reached { descriptor, variable }) = reached {
            let Descriptor { set, binding, element, .. } = descriptor;
            match descriptor.way {
                Way::Binding => write!(f, "{INDENT}through set {set}, binding {binding}"),
                Way::Element => {
                    write!(f, "{INDENT}through set {set}, binding {binding}, element {element}")
                }
                Way::Address | Way::ArrayAddress => write!(f, "{INDENT}through a device address"),
            }?;
            variable.iter().try_for_each(|name| write!(f, " (`{name}`)"))?;
            call.shaders.iter().try_for_each(|shaders| write!(f, " of {}", shaders.0.name()))?;
        }
        call.caller.iter().try_for_each(|caller| write!(f, "{INDENT}called by {}", caller.0))
    }
}

impl fmt::Display for Call {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(number) = self.number {
            let suffix = match (number % 10, number % 100) {
                (_, 11..=13) | (0 | 4.., _) => "th",
                (1, _) => "st",
                (2, _) => "nd",
                _ => "rd",
            };
            write!(f, "the {number}{suffix} ")?;
        }
        f.write_str(self.name)?;
        self.command_buffer.iter().try_for_each(|one| match one.name {
            Some(_) => write!(f, " of {one}"),
            None => write!(f, " of command buffer {one}"),
        })?;
        self.label.iter().try_for_each(|label| write!(f, ", in {label:?}"))?;
        self.queue.iter().try_for_each(|queue| write!(f, ", on queue {queue}"))?;
        self.location.iter().try_for_each(|at| write!(f, ", at {}:{}", at.file(), at.line()))
    }
}

pub(crate) fn object(handle: Handle, name: &Option<String>) -> String {
    name.as_ref().map_or(handle.to_string(), |name| format!("{} {name:?}", handle.type_name()))
}

fn why(cause: &Cause) -> String {
    let access = |(what, (stages, accesses)): (&str, Masks)| match (
        stages.is_empty(),
        accesses.is_empty(),
    ) {
        (true, _) => format!("the {what}"),
        (_, true) => format!("the {what} at {stages:?}"),
        _ => format!("the {what} ({accesses:?} at {stages:?})"),
    };
    match cause {
        Cause::Race { earlier, later } => {
            format!("{} races with {}", access(*later), access(*earlier))
        }
        Cause::Layout { actual, named } => {
            format!("it is in {actual:?}, and the command expects {named:?}")
        }
        Cause::Discarded => {
            "it is read after a transition from UNDEFINED threw its contents away".to_owned()
        }
        Cause::Unowned(owner) => {
            format!("it is used here, but has not been acquired from queue family {owner}")
        }
        Cause::Rule(text) => (*text).to_owned(),
        Cause::Invalid(_) => String::new(),
    }
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(if *self == Self::Error { "error" } else { "warning" })
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.spelled(Spelling::Ash).fmt(f)
    }
}

/// The same as `Display`, so that a failed assertion shows the fix.
impl fmt::Debug for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
