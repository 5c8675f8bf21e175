//! Words as formulas of LaTeX.

use super::label::greek;
use crate::text::Names;
use crate::{Error, Place, Result};

/// The commands for one symbol that may name a generator, besides the Greek letters.
const SYMBOLS: &str = "aleph beth gimel daleth digamma varkappa omicron ell hbar hslash imath \
    jmath wp Re Im eth mho partial nabla infty emptyset varnothing top bot star bullet circ dagger \
    ddagger diamond square triangle flat natural sharp clubsuit diamondsuit heartsuit spadesuit \
    varGamma varDelta varTheta varLambda varXi varPi varSigma varUpsilon varPhi varPsi varOmega";

/// More than the bytes of all that is written round one name: commands, braces and two numbers.
const MARKUP_BYTES: usize = 80;

/// Writes a word for LaTeX's math mode, which MathJax reads too. The empty word is `1`. Takes time
/// linear in the word and the result.
///
/// A name's last digits become its subscript, and `sigma` and `\sigma` are both σ. Generators that go
/// by number are a₁, a₂, … A command that is no letter or like symbol, such as `\input`, is shown as
/// text and never run.
///
/// # Errors
/// [`Error::Letter`] if a letter is outside the rank, [`Error::AnswerLimit`] past 2³¹ − 1 bytes, and
/// [`Error::OutOfMemory`].
///
/// ```
/// use raag_core::{draw, text::Names};
///
/// let names = Names::parse("x12, sigma")?;
/// assert_eq!(draw::word_latex(&[1, 1, -2], &names)?, r"x_{12}^{2} \sigma^{-1}");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn word_latex(word: &[i32], names: &Names) -> Result<String> {
    let rank = names.rank();
    let is_outside = |letter: &i32| *letter == 0 || letter.unsigned_abs() as usize > rank;
    if let Some(index) = word.iter().position(is_outside) {
        return Err(Error::Letter { letter: word[index], index, place: Place::Word, rank });
    }
    if word.is_empty() {
        return Ok("1".into());
    }
    let mut out = String::new();
    for run in word.chunk_by(|a, b| a == b) {
        let (generator, exponent) = (run[0].abs(), run.len() as i64 * i64::from(run[0].signum()));
        let name = names.get(generator);
        // Escaping at most doubles a name.
        out.try_reserve(2 * name.map_or(0, str::len) + MARKUP_BYTES)?;
        if !out.is_empty() {
            out.push(' ');
        }
        match name {
            Some(name) => write_name(name, &mut out),
            None => write_name(&format!("a{generator}"), &mut out),
        }
        if exponent != 1 {
            out += &format!("^{{{exponent}}}");
        }
        Error::check_answer(out.len() as u64, "bytes")?;
    }
    Ok(out)
}

/// By the rules of [`Names`], only a first backslash and the underscores mean anything to TeX in a
/// stem, and a subscript has no backslash or brace.
fn write_name(name: &str, out: &mut String) {
    let (stem, subscript) = split(name);
    // A prime is a superscript, so it needs braces before it can take an exponent.
    let has_prime = stem.contains('\'');
    if has_prime {
        out.push('{');
    }
    write_stem(stem, out);
    if has_prime {
        out.push('}');
    }
    if !subscript.is_empty() {
        out.extend(["_{", subscript, "}"]);
    }
}

/// The stem and the subscript, which may be empty: `x_{12}`, `x_12`, `x.12` and `x12` have x and 12.
fn split(name: &str) -> (&str, &str) {
    if let Some(parts) = name.strip_suffix('}').and_then(|rest| rest.split_once("_{")) {
        return parts;
    }
    let (stem, digits) = name.split_at(name.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    match stem.strip_suffix(['_', '.']) {
        Some(shorter) if !shorter.is_empty() && !digits.is_empty() => (shorter, digits),
        _ => (stem, digits),
    }
}

fn write_stem(stem: &str, out: &mut String) {
    let (before, text, after) = match stem.strip_prefix('\\') {
        Some(rest) if starts_with_symbol(rest) => ("\\", rest, ""),
        Some(rest) => (r"\mathit{\backslash ", rest, "}"),
        None if spells_greek_letter(stem) => ("\\", stem, ""),
        None if stem.trim_end_matches('\'').chars().count() > 1 => (r"\mathit{", stem, "}"),
        None => ("", stem, ""),
    };
    out.push_str(before);
    for c in text.chars() {
        if c == '_' {
            out.push('\\');
        }
        out.push(c);
    }
    out.push_str(after);
}

/// Whether the text after a backslash starts with the command for a symbol.
fn starts_with_symbol(text: &str) -> bool {
    let command = &text[..text.bytes().take_while(u8::is_ascii_alphabetic).count()];
    greek().map(|(_, known)| known).chain(SYMBOLS.split(' ')).any(|known| known == command)
}

/// Whether a word is set as a Greek letter without a backslash: a small one in its usual form, but
/// not upsilon.
fn spells_greek_letter(word: &str) -> bool {
    greek().any(|(letter, command)| command == word && letter.is_lowercase())
        && !word.starts_with("var")
        && word != "upsilon"
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_typeset_and_run_no_command() {
        for (name, expected) in [
            ("x", "x"),
            ("θ", "θ"),
            ("x12", "x_{12}"),
            ("x_12", "x_{12}"),
            ("F.1", "F_{1}"),
            ("x_{i,j}", "x_{i,j}"),
            ("x_", r"\mathit{x\_}"),
            ("s_t", r"\mathit{s\_t}"),
            ("y'2", "{y'}_{2}"),
            ("sigma_1", r"\sigma_{1}"),
            ("Gamma", r"\mathit{Gamma}"),
            (r"\Gamma'", r"{\Gamma'}"),
            (r"\ell2", r"\ell_{2}"),
            (r"\input", r"\mathit{\backslash input}"),
            (r"\pipe_1", r"\mathit{\backslash pipe}_{1}"),
        ] {
            assert_eq!(word_latex(&[1], &Names::new([name]).unwrap()).unwrap(), expected);
        }
    }

    #[test]
    fn runs_are_powers_and_letters_are_checked() {
        let latex = |word: &[i32]| word_latex(word, &Names::numbered(10).unwrap());
        assert_eq!(latex(&[]).unwrap(), "1");
        assert_eq!(latex(&[1, -1, -1, 10, 10]).unwrap(), "a_{1} a_{1}^{-2} a_{10}^{2}");
        for letter in [0, 11, -11, i32::MIN] {
            assert!(matches!(latex(&[1, letter]), Err(Error::Letter { index: 1, .. })));
        }
    }
}
