//! The overview in `raag --help`, with the commands under headings. clap has those only for flags.

/// Each of the `headings` comes with the number of commands under it, in the order of `raag`'s.
/// clap's own `help` comes under the last.
pub fn with_headings<'a>(
    raag: clap::Command,
    mut headings: impl Iterator<Item = (&'a str, usize)>,
) -> clap::Command {
    let style = *raag.get_styles().get_header();
    let styled = |heading: &str| format!("\n{style}{heading}:{style:#}\n");
    let list = raag.clone().help_template("{subcommands}").render_help().ansi().to_string();

    let mut template = String::from("{about-with-newline}\n{usage-heading} {usage}\n");
    let mut commands_left = 0;
    for line in list.lines().filter(|line| !line.trim().is_empty()) {
        // The later lines of a command's summary are indented further.
        if !line.starts_with("   ") {
            if commands_left == 0
                && let Some((heading, count)) = headings.next()
            {
                template += &styled(heading);
                commands_left = count;
            }
            commands_left = commands_left.saturating_sub(1);
        }
        template += &format!("{line}\n");
    }
    raag.help_template(template + &styled("Options") + "{options}{after-help}")
}
