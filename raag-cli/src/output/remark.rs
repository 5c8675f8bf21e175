//! Notes and warnings.

use std::collections::BTreeSet;
use std::io::{self, Write};
use std::sync::Mutex;

/// Tells the user something on standard error. A census would say it for each graph, so it is said once.
pub fn remark(kind: &str, text: &str) {
    static SAID: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    if SAID.lock().is_ok_and(|mut said| said.insert(text.to_owned())) {
        let _ = writeln!(io::stderr(), "raag: {kind}: {text}");
    }
}
