//! The ways in which a number is spelled.

/// Thousands separators.
const GROUP_MARKS: [char; 7] = ['.', ',', '\'', '’', ' ', '\u{a0}', '\u{202f}'];

/// Whether the text is a number, with either decimal mark.
pub(crate) fn is_number(text: &str) -> bool {
    scientific(text, '.').is_some() || scientific(text, ',').is_some()
}

/// Whether the text is infinity, or the greatest integer that programs use in its place.
/// A module may go first, as in `np.inf` and `f64::INFINITY`.
pub(crate) fn is_infinity(text: &str) -> bool {
    const NAMES: [&str; 5] = ["inf", "infinity", "∞", "positive_infinity", "int_max"];
    const MEMBERS: [&str; 2] = ["MAX", "MAX_VALUE"];
    let is_name = |name: &str| NAMES.iter().any(|known| name.eq_ignore_ascii_case(known));
    match text.rsplit_once(['.', ':']) {
        Some((module, name)) if module.starts_with(char::is_alphabetic) => {
            !module.contains([' ', ',', ';', '\t']) && (is_name(name) || MEMBERS.contains(&name))
        }
        _ => is_name(text.trim_start_matches('+')),
    }
}

/// The decimal mark, if the text parses with only one of the two: `2,5` but not `2,500`.
pub(crate) fn evident_mark(text: &str) -> Option<char> {
    match (scientific(text, '.'), scientific(text, ',')) {
        (Some(_), None) => Some('.'),
        (None, Some(_)) => Some(','),
        _ => None,
    }
}

/// The number in one standard spelling, if it is one with this decimal mark.
/// With a comma, `-1.234,50` becomes `-01234.5e0`.
pub(crate) fn scientific(text: &str, mark: char) -> Option<String> {
    // The comma of `1, 2` is punctuation, whereas NumPy ends a number with a point.
    if text.ends_with(',') {
        return None;
    }
    let (mantissa, power) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let has_power = mantissa != text;
    let unsigned = mantissa.strip_prefix(['+', '-']).unwrap_or(mantissa);
    let (whole, fraction) = unsigned.split_once(mark).unwrap_or((unsigned, ""));
    let whole = if has_power { whole.to_owned() } else { without_groups(whole)? };
    if !is_digits(&format!("{whole}{fraction}")) {
        return None;
    }
    let sign = if text.starts_with('-') { "-" } else { "" };
    let power: i16 = power.parse().ok()?;
    Some(format!("{sign}0{whole}.{}e{power}", fraction.trim_end_matches('0')))
}

/// `1234567` from `1,234,567`, unless a mark is out of place.
fn without_groups(whole: &str) -> Option<String> {
    let Some((first, rest)) = whole.split_once(GROUP_MARKS) else { return Some(whole.into()) };
    let starts_well = (1..=3).contains(&first.len()) && !first.starts_with('0');
    let goes_on_in_threes = rest.split(GROUP_MARKS).all(|group| group.len() == 3);
    (starts_well && goes_on_in_threes).then(|| whole.replace(GROUP_MARKS, ""))
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}
