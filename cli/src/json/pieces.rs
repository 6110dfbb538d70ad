//! Cuts a stream into the text of its cases, so that one bad case does not hide the next.

use std::collections::VecDeque;
use std::io::{self, BufRead, BufReader, Read};

use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

/// The longest line, and the longest case.
const MAX_BYTES: usize = 32 << 20;
/// How far to look for the end of a line that is too long.
const MAX_SKIPPED: u64 = 256 << 20;
const MAX_DEPTH: usize = 64;

/// The text of one case, or why there is none.
pub struct Piece {
    /// The line that it starts on, from 1.
    pub line: usize,
    pub text: Result<Vec<u8>, String>,
}

/// The cases of JSON Lines, of pretty-printed objects, or of an array.
pub struct Pieces<'a> {
    reader: Box<dyn BufRead + 'a>,
    line: usize,
    ready: VecDeque<Piece>,
    open: Option<Open>,
    /// The line of a `[` that has had no `]` yet.
    array: Option<usize>,
    is_done: bool,
    is_in_comment: bool,
}

/// A case whose closing brace is still to come.
struct Open {
    piece: Piece,
    depth: usize,
    indent: usize,
    is_indented: bool,
}

impl<'a> Pieces<'a> {
    pub fn new(source: impl Read + 'a) -> io::Result<Self> {
        let mut source = BufReader::new(source);
        // JSON starts with an ASCII character, so a zero byte gives away UTF-16 that has no BOM.
        let encoding = match source.fill_buf()? {
            [0, 1..=255, ..] => Some(UTF_16BE),
            [1..=255, 0, ..] => Some(UTF_16LE),
            _ => None,
        };
        let mut decoder = DecodeReaderBytesBuilder::new();
        decoder.encoding(encoding).utf8_passthru(true).strip_bom(true);
        let reader = Box::new(BufReader::new(decoder.build(source)));
        Ok(Self {
            reader,
            line: 0,
            ready: VecDeque::new(),
            open: None,
            array: None,
            is_done: false,
            is_in_comment: false,
        })
    }

    fn read_line(&mut self) -> io::Result<()> {
        let mut line = Vec::new();
        self.reader.by_ref().take(MAX_BYTES as u64 + 1).read_until(b'\n', &mut line)?;
        self.line += 1;
        if line.is_empty() {
            self.is_done = true;
            self.close();
            if let Some(line) = self.array {
                self.refuse(line, "the array is cut off: it has no `]`".to_owned());
            }
        } else if line.len() > MAX_BYTES {
            self.open = None;
            let rest = &mut self.reader.by_ref().take(MAX_SKIPPED);
            self.is_done = !line.ends_with(b"\n") && rest.skip_until(b'\n')? as u64 == MAX_SKIPPED;
            let end = if self.is_done { ", and reading stops here" } else { "" };
            self.refuse(
                self.line,
                format!("the line is longer than the limit of {} MiB{end}", MAX_BYTES >> 20),
            );
        } else {
            self.blank_comments(&mut line);
            self.scan(line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&line));
        }
        Ok(())
    }

    /// Puts spaces in the place of comments, so that columns stay as they were.
    fn blank_comments(&mut self, line: &mut [u8]) {
        let mut quotes = Quotes::default();
        let mut at = 0;
        while at < line.len() {
            let length = match (&line[at..], self.is_in_comment) {
                ([b'*', b'/', ..], true) => 2,
                ([b'\n', ..], _) => return,
                (_, true) => 1,
                ([byte, ..], _) if quotes.holds(*byte) => 0,
                ([b'/', b'*', ..], _) => 2,
                ([b'/', b'/', ..] | [b'#', ..], _) => line[at..].trim_ascii_end().len(),
                _ => 0,
            };
            self.is_in_comment ^= matches!(
                (&line[at..at + length], self.is_in_comment),
                (b"*/", true) | (b"/*", false)
            );
            line[at..at + length].fill(b' ');
            at += length.max(1);
        }
    }

    fn scan(&mut self, line: &[u8]) {
        let indent = line.len() - line.trim_ascii_start().len();
        if self.open.as_mut().is_some_and(|open| open.is_ended_by(line, indent)) {
            self.close();
        }
        let mut rest = line;
        while let [first, after @ ..] = rest {
            rest = match (&mut self.open, first) {
                (Some(open), _) => {
                    let rest = open.take(rest);
                    if open.depth == 0 {
                        self.close();
                    }
                    rest
                }
                (None, b'{') => {
                    let piece = Piece { line: self.line, text: Ok(Vec::new()) };
                    self.open = Some(Open { piece, depth: 0, indent, is_indented: false });
                    rest
                }
                (None, b'[') if self.array.is_none() => {
                    self.array = Some(self.line);
                    after
                }
                (None, b']') if self.array.take().is_some() => after,
                (None, b',') => after,
                (None, blank) if blank.is_ascii_whitespace() => after,
                (None, _) => {
                    let start = String::from_utf8_lossy(&rest[..rest.len().min(20)]);
                    self.refuse(
                        self.line,
                        format!("a case is a JSON object, but here is {:?}", start.trim()),
                    );
                    // What is left of the line goes with it, even the end of an array.
                    self.array = self.array.filter(|_| !rest.trim_ascii_end().ends_with(b"]"));
                    &[]
                }
            };
        }
    }

    fn close(&mut self) {
        if let Some(Open { mut piece, .. }) = self.open.take() {
            piece.text.iter_mut().for_each(|text| blank_trailing_commas(text));
            self.ready.push_back(piece);
        }
    }

    fn refuse(&mut self, line: usize, cause: String) {
        self.ready.push_back(Piece { line, text: Err(cause) });
    }
}

impl Open {
    /// Whether `line` starts the next case, and so shows that this one lacks its end.
    fn is_ended_by(&mut self, line: &[u8], indent: usize) -> bool {
        let has = |key: &[u8]| line.windows(key.len()).any(|window| window == key);
        let starts_object = line.get(indent) == Some(&b'{') && indent <= self.indent;
        self.is_indented |= indent > self.indent && indent < line.len();
        starts_object && (self.is_indented || has(b"\"command\"") || has(b"\"device\""))
    }

    /// Takes `text` up to the case's closing brace, and returns the rest.
    fn take<'t>(&mut self, text: &'t [u8]) -> &'t [u8] {
        let mut quotes = Quotes::default();
        let end = text.iter().position(|byte| {
            match byte {
                _ if quotes.holds(*byte) => {}
                b'{' | b'[' => self.depth += 1,
                b'}' | b']' => self.depth -= 1,
                _ => {}
            }
            if self.depth > MAX_DEPTH && self.piece.text.is_ok() {
                self.piece.text =
                    Err(format!("the case nests deeper than the limit of {MAX_DEPTH}"));
            }
            self.depth == 0
        });
        let (own, rest) = text.split_at(end.map_or(text.len(), |last| last + 1));
        match &mut self.piece.text {
            Ok(so_far) if so_far.len() + own.len() <= MAX_BYTES => so_far.extend(own),
            Ok(_) => {
                self.piece.text =
                    Err(format!("the case is longer than the limit of {} MiB", MAX_BYTES >> 20))
            }
            Err(_) => {}
        }
        rest
    }
}

impl Iterator for Pieces<'_> {
    type Item = io::Result<Piece>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.ready.is_empty() && !self.is_done {
            if let Err(error) = self.read_line() {
                self.is_done = true;
                return Some(Err(error));
            }
        }
        self.ready.pop_front().map(Ok)
    }
}

/// Tells the bytes of strings from the others.
#[derive(Default)]
struct Quotes {
    is_open: bool,
    is_escaped: bool,
}

impl Quotes {
    /// Whether `byte`, which is the next one, belongs to a string.
    fn holds(&mut self, byte: u8) -> bool {
        let was_open = self.is_open;
        self.is_open ^= byte == b'"' && !self.is_escaped;
        self.is_escaped = was_open && byte == b'\\' && !self.is_escaped;
        was_open || self.is_open
    }
}

fn blank_trailing_commas(text: &mut [u8]) {
    let mut quotes = Quotes::default();
    let mut comma = None;
    for at in 0..text.len() {
        comma = match (quotes.holds(text[at]), text[at], comma) {
            (false, b',', _) => Some(at),
            (false, b'}' | b']', Some(comma)) => {
                text[comma] = b' ';
                None
            }
            (false, byte, _) if byte.is_ascii_whitespace() => comma,
            _ => None,
        };
    }
}
