//! The groups, and which of their members are away from the group's use.

use rustc_hash::FxHashMap;
use vk_barrier::Use;

use super::declared::Group;
use super::last_uses::Waits;
use super::numbers::{FrameNumber, Frames, Queue};
use crate::model::{Error, Handle};

#[derive(Default)]
pub(super) struct Groups {
    all: Vec<GroupState>,
    members: FxHashMap<Handle, Member>,
    /// What the open frame has changed, oldest first. It is undone if that frame is dropped.
    changes: Vec<Change>,
}

pub(super) struct GroupState {
    pub usage: Use,
    pub away: Vec<Handle>,
    /// The last frames that named it.
    pub readers: Frames,
    /// Whether the open frame names it.
    pub is_named: bool,
    /// The last frames that brought members back.
    returns: Frames,
    /// The family that has its resting members, of those that are exclusive.
    family: Option<u32>,
    exclusive_members: usize,
}

#[derive(Clone, Copy)]
struct Member {
    group: Group,
    is_exclusive: bool,
    /// Its index among those that are away.
    place: Option<usize>,
}

#[derive(Clone, Copy)]
enum Change {
    Named(Group),
    Left(Handle, Group),
    Returned(Handle, Group),
    /// With the family that it had.
    Moved(Group, Option<u32>),
}

impl Groups {
    pub fn add(&mut self, usage: Use) -> Group {
        self.all.push(GroupState {
            usage,
            away: Vec::new(),
            readers: Frames::default(),
            is_named: false,
            returns: Frames::default(),
            family: None,
            exclusive_members: 0,
        });
        Group(self.all.len() - 1)
    }

    pub fn get(&self, group: Group) -> Result<&GroupState, Error> {
        self.all.get(group.0).ok_or(Error::Misplaced("the group is of another `Queues`"))
    }

    #[inline]
    pub fn has_members(&self) -> bool {
        !self.members.is_empty()
    }

    /// The group of a member.
    pub fn of(&self, handle: Handle) -> Option<&GroupState> {
        self.members.get(&handle).map(|member| &self.all[member.group.0])
    }

    /// The group of a member that rests.
    pub fn resting(&self, handle: Handle) -> Option<&GroupState> {
        let member = self.members.get(&handle).filter(|member| member.place.is_none())?;
        Some(&self.all[member.group.0])
    }

    /// A new member is away. No frame may be open.
    pub fn add_member(&mut self, group: Group, handle: Handle, is_exclusive: bool) {
        self.members.insert(handle, Member { group, is_exclusive, place: None });
        self.all[group.0].exclusive_members += usize::from(is_exclusive);
        self.set_away(handle);
    }

    /// No frame may be open.
    pub fn remove_member(&mut self, handle: Handle) {
        self.set_resting(handle);
        if let Some(member) = self.members.remove(&handle) {
            self.all[member.group.0].exclusive_members -= usize::from(member.is_exclusive);
        }
    }

    /// The open frame is about to name a group on a queue of this family. If another family has its
    /// exclusive members, they all count as away, since each needs a transfer of its own.
    pub fn move_to(&mut self, group: Group, family: u32) {
        let state = &mut self.all[group.0];
        let old = state.family.replace(family);
        if old == Some(family) {
            return;
        }
        self.changes.push(Change::Moved(group, old));
        if old.is_some() && state.exclusive_members > 0 {
            let moves = |member: &Member| member.group == group && member.is_exclusive;
            let members = self.members.iter().filter(|(_, member)| moves(member));
            let members: Vec<_> = members.map(|(handle, _)| *handle).collect();
            members.into_iter().for_each(|handle| self.note_leaving(handle));
        }
    }

    /// The open frame names a group.
    pub fn note_naming(&mut self, group: Group) {
        if !std::mem::replace(&mut self.all[group.0].is_named, true) {
            self.changes.push(Change::Named(group));
        }
    }

    /// The open frame uses a resource by itself, which may be a member.
    pub fn note_leaving(&mut self, handle: Handle) {
        let group = self.set_away(handle);
        self.changes.extend(group.map(|group| Change::Left(handle, group)));
    }

    /// The open frame has brought a member back to its group's use.
    pub fn note_return(&mut self, handle: Handle) {
        let group = self.set_resting(handle);
        self.changes.extend(group.map(|group| Change::Returned(handle, group)));
    }

    /// The open frame is submitted with this number. Adds what it must wait for to `waits`.
    pub fn commit(&mut self, queue: Queue, frame: FrameNumber, waits: &mut Waits) {
        for change in &self.changes {
            match *change {
                Change::Named(group) => waits.frames.include(&self.all[group.0].returns),
                Change::Left(_, group) => waits.through_groups.include(&self.all[group.0].readers),
                Change::Returned(..) | Change::Moved(..) => {}
            }
        }
        for change in self.changes.drain(..) {
            match change {
                Change::Named(group) => {
                    self.all[group.0].is_named = false;
                    self.all[group.0].readers.raise(queue, frame);
                }
                Change::Returned(_, group) => self.all[group.0].returns.raise(queue, frame),
                Change::Left(..) | Change::Moved(..) => {}
            }
        }
    }

    /// Undoes what a frame has changed that was never submitted.
    pub fn roll_back(&mut self) {
        while let Some(change) = self.changes.pop() {
            match change {
                Change::Named(group) => self.all[group.0].is_named = false,
                Change::Left(handle, _) => _ = self.set_resting(handle),
                Change::Returned(handle, _) => _ = self.set_away(handle),
                Change::Moved(group, family) => self.all[group.0].family = family,
            }
        }
    }

    /// Gives its group, if it was resting.
    fn set_away(&mut self, handle: Handle) -> Option<Group> {
        let member = self.members.get_mut(&handle).filter(|member| member.place.is_none())?;
        let away = &mut self.all[member.group.0].away;
        member.place = Some(away.len());
        away.push(handle);
        Some(member.group)
    }

    /// Gives its group, if it was away.
    fn set_resting(&mut self, handle: Handle) -> Option<Group> {
        let member = self.members.get_mut(&handle)?;
        let place = member.place.take()?;
        let group = member.group;
        let away = &mut self.all[group.0].away;
        away.swap_remove(place);
        if let Some(moved) = away.get(place).and_then(|handle| self.members.get_mut(handle)) {
            moved.place = Some(place);
        }
        Some(group)
    }
}
