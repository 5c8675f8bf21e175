//! The core's errors in the user's names.

use anyhow::anyhow;
use raag_core::Error;
use raag_core::text::Names;

use super::stdout::name;

/// Makes an error about a generator's order call that generator by its name. Others stay as they are.
pub fn with_names(error: impl Into<anyhow::Error>, names: &Names) -> anyhow::Error {
    let error = error.into();
    let Some(
        &(Error::FiniteOrder { generator, .. }
        | Error::ImageOrder { generator, .. }
        | Error::Order { generator, .. }
        | Error::OrderClash { generator, .. }),
    ) = error.downcast_ref()
    else {
        return error;
    };
    let named = format!("generator {} ", name(names, generator));
    anyhow!(format!("{error:#}").replacen(&format!("generator {generator} "), &named, 1))
}
