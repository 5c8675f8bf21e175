//! The spacing of JSON: `{"words": [[1,2], [3]], "cells": [2, 4, 2]}`.
//!
//! A space follows each colon and comma, except between letters. A letter is any `i32`, so other
//! numbers in a list need another type.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::ser::{Formatter, Serializer};

pub fn write_line(value: &(impl Serialize + ?Sized), out: &mut impl Write) -> io::Result<()> {
    value.serialize(&mut Serializer::with_formatter(&mut *out, Spacing::default()))?;
    out.write_all(b"\n")
}

#[derive(Default)]
struct Spacing {
    is_after_letter: bool,
}

impl Formatter for Spacing {
    #[inline]
    fn write_i32<W: Write + ?Sized>(&mut self, out: &mut W, letter: i32) -> io::Result<()> {
        self.is_after_letter = true;
        // Most letters have one digit, and a write of a fixed length is several times as fast.
        match letter {
            0..=9 => out.write_all(&[b'0' + letter as u8]),
            -9..=-1 => out.write_all(&[b'-', b'0' + letter.unsigned_abs() as u8]),
            _ => out.write_all(itoa::Buffer::new().format(letter).as_bytes()),
        }
    }

    #[inline]
    fn begin_array_value<W: Write + ?Sized>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        let is_after_letter = std::mem::take(&mut self.is_after_letter);
        if first {
            Ok(())
        } else if is_after_letter {
            out.write_all(b",")
        } else {
            out.write_all(b", ")
        }
    }

    fn end_array<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.is_after_letter = false;
        out.write_all(b"]")
    }

    fn begin_object_key<W: Write + ?Sized>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        if first { Ok(()) } else { out.write_all(b", ") }
    }

    fn begin_object_value<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b": ")
    }
}
