//! Arguments that start with a minus sign, but are no flags.

use std::ffi::OsString;

/// An argument such as `-2,1` would pass for a flag. As a flag's value it is joined to the flag. As
/// a word it gets a typeset minus: it reads the same, keeps its columns, and lets flags still
/// follow it, which clap's `allow_hyphen_values` would not. A file's name is never changed.
pub fn protect_minus(
    raag: &clap::Command,
    mut arguments: impl Iterator<Item = OsString>,
) -> Vec<OsString> {
    let mut command: Option<&clap::Command> = None;
    let mut protected: Vec<OsString> = arguments.next().into_iter().collect();
    for argument in arguments.by_ref() {
        let text = argument.to_str().unwrap_or_default();
        let negative = text.strip_prefix('-').filter(|rest| rest.starts_with(char::is_numeric));
        match (command, negative, protected.last_mut()) {
            (Some(command), Some(_), Some(flag)) if takes_value(command, flag) => {
                flag.push(format!("={text}"));
            }
            (Some(command), Some(rest), _) if !takes_file(command) => {
                protected.push(format!("−{rest}").into());
            }
            _ => protected.push(argument.clone()),
        }
        command = command.or_else(|| raag.find_subcommand(&argument));
        if argument == "--" {
            break;
        }
    }
    protected.extend(arguments);
    protected
}

fn takes_value(command: &clap::Command, flag: &OsString) -> bool {
    command.get_arguments().filter(|known| known.get_action().takes_values()).any(|known| {
        let longs = known.get_long().into_iter().chain(known.get_all_aliases().unwrap_or_default());
        let short = known.get_short().map(|short| format!("-{short}"));
        longs.map(|long| format!("--{long}")).chain(short).any(|spelling| *flag == *spelling)
    })
}

fn takes_file(command: &clap::Command) -> bool {
    command.get_positionals().any(|known| known.get_id() == "file")
}
