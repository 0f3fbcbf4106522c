//! What a control does to the sprint.

use std::rc::Rc;

use compact_str::CompactString;

use super::Action;
use crate::model::Spec;

/// One or more [operations](crate::operations). They are applied to the text as it is when they arrive, so they hold even
/// while the plan is behind.
#[derive(Clone)]
pub struct Edit(Rc<dyn Fn(&mut Spec)>);

impl Edit {
    pub fn new(operation: impl Fn(&mut Spec) + 'static) -> Self {
        Self(Rc::new(operation))
    }

    /// An operation on the item or the issue with this id.
    pub fn on(id: &str, operation: impl Fn(&mut Spec, &str) + 'static) -> Self {
        let id = CompactString::from(id);
        Self::new(move |spec| operation(spec, &id))
    }

    pub fn apply(&self, spec: &mut Spec) {
        (self.0)(spec);
    }
}

impl From<Edit> for Action {
    fn from(edit: Edit) -> Self {
        Self::Edit(edit)
    }
}
