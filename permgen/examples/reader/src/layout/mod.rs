//! The layouts of a file, and the choice among them.
//!
//! Each layout is a module with a function `read`. It returns `None` if the file lacks
//! that layout's marks. Otherwise it returns the table or the fault. `docs/files.md` has samples.

mod brackets;
mod columns;
mod list;
mod matrix;
mod named_columns;
mod qaplib;
mod sized_matrix;
mod tsplib;

use crate::{Result, Shape, Sheet, Table, foreign};

/// Tries the layouts, from the most plainly marked to the one that needs no marks.
pub(crate) fn read(shape: Shape, text: &str) -> Result<Table> {
    let unmarked = |fault: String| brackets::read_unmarked(shape, text).unwrap_or(Err(fault));
    tsplib::read(shape, text)
        .or_else(|| named_columns::read(shape, text))
        .or_else(|| brackets::read(shape, text))
        .unwrap_or_else(|| read_sheet(shape, &Sheet::new(text)).or_else(unmarked))
        .map_err(|fault| foreign::explain(text).unwrap_or(fault))
}

/// Tries the layouts whose separator is inferred from the numbers, by `Sheet::new`.
fn read_sheet(shape: Shape, sheet: &Sheet) -> Result<Table> {
    if sheet.rows.is_empty() {
        return Err("the file is empty".into());
    }
    // The short rows of a triangle would pass for a header, a size or a list.
    matrix::read_triangle(shape, sheet)
        .or_else(|| foreign::refuse_edge_list(shape, &sheet.rows).map(Err))
        .or_else(|| columns::read(shape, sheet))
        .or_else(|| qaplib::read(shape, sheet))
        .or_else(|| list::read(shape, sheet))
        .or_else(|| sized_matrix::read(shape, sheet))
        .unwrap_or_else(|| matrix::read(shape, sheet))
}
