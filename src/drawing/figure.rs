//! A line of statistics.

/// A named value that describes a result, such as its height or its cost.
pub struct Figure {
    pub name: String,
    pub value: String,
    /// A few words that go after the value.
    pub remark: String,
    /// Whether it is something that the user must see to.
    pub is_alarming: bool,
    /// Whether it rests on a reading of the input that may be wrong.
    pub is_in_doubt: bool,
    /// Whether it tells how the solver did, which is of no use in a workshop.
    pub is_about_solver: bool,
}

impl Figure {
    pub fn new(
        name: impl Into<String>,
        value: impl Into<String>,
        remark: impl Into<String>,
    ) -> Self {
        Self {
            name: name.into(),
            value: value.into(),
            remark: remark.into(),
            is_alarming: false,
            is_in_doubt: false,
            is_about_solver: false,
        }
    }

    pub fn alarming_if(self, is_alarming: bool) -> Self {
        Self {
            is_alarming,
            ..self
        }
    }

    pub fn about_solver(self) -> Self {
        Self {
            is_about_solver: true,
            ..self
        }
    }
}
