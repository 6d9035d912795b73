//! Every example and every page, as they are shipped, come to rest.

use super::user::User;
use crate::gui::shell::examples;
use crate::problems::ProblemKind;
use crate::problems::shared::page::Page;

#[test]
fn every_example_settles_on_every_page() {
    let mut user = User::new();
    for kind in ProblemKind::ALL {
        let workspace = kind.page();
        let (_, first_title) = workspace.pages[0];
        for example in workspace.examples() {
            user.open_example(workspace.tab, example.name);
            assert_eq!(user.job(), example.job());
            // An example of an order opens in that tab.
            user.click(&format!("{} workspace", workspace.tab));
            for &(page, title) in workspace.pages {
                user.click(title);
                if page == Page::Compare {
                    assert!(user.sees("Compare with best"), "{}", example.name);
                }
            }
            user.click(first_title);
        }
    }
}

#[test]
fn every_lesson_and_experiment_among_the_examples_settles() {
    let mut user = User::new();
    for (name, _) in examples::LESSONS {
        user.open_example("Lecture", name);
        assert!(user.workbench().lecture.lesson().is_some(), "{name}");
    }
    for (name, ..) in examples::experiments() {
        user.open_example("Experiments", name);
        assert!(
            user.sees("Click a point to see one of its packings"),
            "{name}"
        );
    }
}
