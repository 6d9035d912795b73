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
    /// Whether the file is then read just as it is now.
    pub only_confirms: bool,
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
        let choice = Choice {
            action,
            remedy,
            only_confirms: false,
        };
        Self {
            choice: Some(choice),
            ..self
        }
    }

    /// The warning with its remedy as an option of the command line.
    pub fn for_command_line(&self) -> String {
        self.with_remedy(|remedy| format!("use {remedy}"))
    }

    /// The warning with its remedy in the window, where a button beside it confirms the reading.
    pub fn for_window(&self) -> String {
        match &self.choice {
            Some(choice) if choice.only_confirms => self.text.clone(),
            _ => self.with_remedy(|_| "import the table again".into()),
        }
    }

    fn with_remedy(&self, how: impl Fn(&Remedy) -> String) -> String {
        match &self.choice {
            Some(Choice { action, remedy, .. }) => {
                format!("{} To {action}, {}.", self.text, how(remedy))
            }
            None => self.text.clone(),
        }
    }
}
