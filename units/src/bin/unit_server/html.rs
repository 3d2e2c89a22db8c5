//! Text as it goes into the page.

use std::fmt::{self, Display, Formatter, Write};

/// A message, with what it quotes in backticks set as code.
pub struct Message<'a>(pub &'a str);

impl Display for Message<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut rest = self.0;
        while let Some((words, quoting)) = rest.split_once('`')
            && let Some((quoted, after)) = quoting.split_once('`')
        {
            write!(f, "{}<code>{}</code>", Text(words), Text(quoted))?;
            rest = after;
        }
        Text(rest).fmt(f)
    }
}

/// Text that stays text, both between tags and in a quoted attribute.
pub struct Text<'a>(pub &'a str);

impl Display for Text<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '&' => f.write_str("&amp;"),
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '"' => f.write_str("&quot;"),
            '\'' => f.write_str("&#39;"),
            _ if character.is_control() && !character.is_whitespace() => f.write_char(char::REPLACEMENT_CHARACTER),
            _ => f.write_char(character),
        })
    }
}
