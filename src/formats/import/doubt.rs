//! What could change the answer, and is not clear from the file.

use super::Remedy;

/// A reading that may be wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Doubt {
    /// The indices of the columns that it is about, if it is about any.
    pub columns: Vec<usize>,
    /// What is in doubt, what was assumed and what follows from that, as sentences.
    pub text: String,
    /// How to read the file otherwise. Without one, the text says what to change in the file.
    pub choice: Option<Choice>,
}

/// Another way to read a file, or a way to confirm this one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Choice {
    /// What it does, as in `take it for the count`.
    pub action: &'static str,
    pub remedy: Remedy,
}

impl Doubt {
    pub(super) fn new(text: String) -> Self {
        Self {
            columns: Vec::new(),
            text,
            choice: None,
        }
    }

    pub(super) fn offering(self, action: &'static str, remedy: Remedy) -> Self {
        Self {
            choice: Some(Choice { action, remedy }),
            ..self
        }
    }

    /// The warning with its remedy as an option of the command line.
    pub fn for_command_line(&self) -> String {
        self.with_remedy(|remedy| format!("use {remedy}"))
    }

    /// The warning with its remedy in the window.
    pub fn for_window(&self) -> String {
        self.with_remedy(|_| "import the table again".into())
    }

    fn with_remedy(&self, how: impl Fn(&Remedy) -> String) -> String {
        match &self.choice {
            Some(Choice { action, remedy }) => {
                format!("{} To {action}, {}.", self.text, how(remedy))
            }
            None => self.text.clone(),
        }
    }
}
