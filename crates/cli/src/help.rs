//! The program's help, with its commands by subject.

use holonome_commands::internal::SUBJECTS;

/// The subject of the commands that compute nothing themselves.
const OTHERS: &str = "Many jobs, and tools";

/// `program` with a help that has a heading for each subject.
pub(crate) fn with_subjects(program: clap::Command) -> clap::Command {
    let subject_of = |command: &clap::Command| {
        let found = SUBJECTS.iter().find(|(_, names)| names.contains(&command.get_name()));
        found.map_or(OTHERS, |(subject, _)| subject)
    };
    let all: Vec<&clap::Command> = program.get_subcommands().collect();
    let width = all.iter().map(|command| command.get_name().len()).max().unwrap_or(0);
    let mut list = String::new();
    for group in all.chunk_by(|a, b| subject_of(a) == subject_of(b)) {
        list += &format!("{}:\n", subject_of(group[0]));
        for command in group {
            let about = command.get_about().map(ToString::to_string).unwrap_or_default();
            list += &format!("  {:width$}  {about}\n", command.get_name());
        }
        list += "\n";
    }
    program.help_template(format!(
        "{{about}}\n\n{{usage-heading}} {{usage}}\n\n{list}Options:\n{{options}}{{after-help}}"
    ))
}
