//! The rank of a matrix of polynomials, as a function of the point.

use holonome_field::{Control, Result};
use holonome_poly::Polynomial;

use crate::cell::{Cell, Cells, irreducible_factors};

type Rows = Vec<Vec<Polynomial>>;

/// Splits `cell` into parts on which the matrix has constant rank.
pub fn rank_cells(
    cell: &Cell,
    rows: &[Vec<Polynomial>],
    control: &Control,
) -> Result<Cells<usize>> {
    let (mut pending, mut cells) = (vec![(cell.clone(), rows.to_vec(), 0)], Vec::new());
    while let Some((cell, rows, rank)) = pending.pop() {
        control.check()?;
        let rows = simplify(&cell, &rows, control)?;
        let entries = || {
            rows.iter()
                .enumerate()
                .flat_map(|(i, row)| row.iter().enumerate().map(move |(j, p)| (i, j, p)))
                .filter(|entry| !entry.2.is_zero())
        };
        let Some((i, j, pivot)) = entries()
            .min_by_key(|entry| (!entry.2.is_constant(), entry.2.terms().len(), entry.2.degree()))
        else {
            cells.push((cell, rank));
            continue;
        };
        if pivot.is_constant() {
            pending.push((cell, eliminate(&rows, i, j), rank + 1));
        } else if rows.len() == 1 || entries().all(|entry| entry.1 == j) {
            // The rank is 0 or 1, and testing all entries at once meets no false wall.
            let parts =
                cell.split(&entries().map(|entry| entry.2.clone()).collect::<Vec<_>>(), control)?;
            cells.extend(parts.into_iter().map(|(cell, zero)| (cell, rank + usize::from(!zero))));
        } else {
            let (open, walls) = cell.off_walls(&irreducible_factors([pivot], control)?, control)?;
            pending.extend(walls.into_iter().rev().map(|wall| (wall, rows.clone(), rank)));
            pending.push((open, eliminate(&rows, i, j), rank + 1));
        }
    }
    Ok(cells)
}

/// The nonzero rows on the cell, each divided by the units that divide all of it.
fn simplify(cell: &Cell, rows: &[Vec<Polynomial>], control: &Control) -> Result<Rows> {
    let (units, mut simple) = (cell.units(), Vec::new());
    for row in rows {
        let mut row =
            row.iter().map(|p| cell.variety().reduce(p, control)).collect::<Result<Vec<_>>>()?;
        if row.iter().all(Polynomial::is_zero) {
            continue;
        }
        for unit in &units {
            while let Some(quotients) =
                row.iter().map(|p| p.div_exact(unit).ok().flatten()).collect()
            {
                row = quotients;
            }
        }
        simple.push(row);
    }
    Ok(simple)
}

/// The other rows with the pivot's column cleared, without fractions.
fn eliminate(rows: &[Vec<Polynomial>], i: usize, j: usize) -> Rows {
    let clear = |row: &Vec<Polynomial>| match row[j].is_zero() {
        true => row.clone(),
        false => row.iter().zip(&rows[i]).map(|(a, b)| a * &rows[i][j] - b * &row[j]).collect(),
    };
    rows[..i].iter().chain(&rows[i + 1..]).map(clear).collect()
}
