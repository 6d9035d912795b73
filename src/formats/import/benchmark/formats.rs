//! A function for each benchmark format, which reads one instance.

use std::collections::HashSet;

use super::lines::{Line, Lines};
use super::{Entry, Instance, Read};
use crate::job::values;

/// BPPLIB: the count, the capacity, and then lengths, perhaps with demands.
pub fn bars<'a>(lines: &mut Lines<'a>) -> Read<Instance<'a>> {
    let count = lines.whole("the number of items")?;
    let container = lines.line("the capacity", &[1])?.first::<1>().to_vec();
    let items = lines.items(count, &[1, 2], |line| match line.words[..line.numbers()] {
        [length, demand] => Entry {
            count: demand,
            ..line.entry(&[length])
        },
        _ => lone_length(line),
    })?;
    Ok(Instance {
        container,
        items,
        ..Instance::default()
    })
}

fn lone_length<'a>(line: &Line<'a>) -> Entry<'a> {
    let [length] = line.first();
    line.entry(&[length])
}

/// Wäscher's files: a name between apostrophes, and then an instance as in BPPLIB.
pub fn waescher<'a>(lines: &mut Lines<'a>) -> Read<Instance<'a>> {
    let name = lines.name()?.replace('\'', "");
    Ok(Instance {
        name,
        ..bars(lines)?
    })
}

/// OR-Library's `binpack`: a name; the capacity, the count and the best result; then lengths.
pub fn or_library_bars<'a>(lines: &mut Lines<'a>) -> Read<Instance<'a>> {
    let name = lines.name()?;
    let header = lines.line("the capacity, the count and the best", &[3])?;
    let [capacity, count, _best] = header.first();
    let count = values::whole(count).map_err(|cause| format!("row {}: {cause}", header.number))?;
    let items = lines.items(count, &[1], lone_length)?;
    Ok(Instance {
        name,
        container: vec![capacity],
        items,
    })
}

/// The count; the width and perhaps a height; then the rectangles, in one of three forms.
pub fn strip<'a>(lines: &mut Lines<'a>) -> Read<Instance<'a>> {
    let count = lines.whole("the number of items")?;
    let container = lines.line("the container", &[1, 2])?;
    let first_item = *lines;
    let items = lines.items(count, &[2, 3, 6], strip_item)?;
    check_ids(&first_item.0[..items.len()])?;
    Ok(Instance {
        container: container.words[..container.numbers()].to_vec(),
        items,
        ..Instance::default()
    })
}

/// Refuses rows that do not start with their numbers. Those of OR-Library's `gcut` are as long, but
/// hold two sides and a value.
fn check_ids(rows: &[Line]) -> Read<()> {
    let mut ids = HashSet::new();
    for row in rows.iter().filter(|row| row.numbers() > 2) {
        let [id] = row.first();
        let is_new_id = |id: u64| id <= rows.len() as u64 && ids.insert(id);
        if !values::whole(id).is_ok_and(is_new_id) {
            return Err(format!(
                "it is in a format that is not known: row {} starts with {id}, and not with the \
                 number of its item. Give it a header that names its columns, in the place of its \
                 first two lines",
                row.number
            ));
        }
    }
    Ok(())
}

fn strip_item<'a>(line: &Line<'a>) -> Entry<'a> {
    match line.words[..line.numbers()] {
        [_id, width, height, demand, _most, _profit] => Entry {
            count: demand,
            ..line.entry(&[width, height])
        },
        [_id, width, height] => line.entry(&[width, height]),
        _ => {
            let [width, height] = line.first();
            line.entry(&[width, height])
        }
    }
}

/// Berkey and Wang's and Martello and Vigo's classes, in which height comes before width.
pub fn two_dimensional_class<'a>(lines: &mut Lines<'a>) -> Read<Instance<'a>> {
    let class = lines.whole("the class")?;
    let count = lines.whole("the number of items")?;
    let [number, _overall_number] = lines.line("the instance's numbers", &[2])?.first();
    let [bin_height, bin_width] = lines.line("the bin", &[2])?.first();
    let items = lines.items(count, &[2], |line| {
        let [height, width] = line.first();
        line.entry(&[width, height])
    })?;
    Ok(Instance {
        name: format!("class {class}, {count}_{number}"),
        container: vec![bin_width, bin_height],
        items,
    })
}

/// OR-Library's `ngcut`. The most copies of each piece are taken, and the values are not.
pub fn sheet<'a>(lines: &mut Lines<'a>) -> Read<Instance<'a>> {
    let count = lines.whole("the number of items")?;
    let container = lines.line("the sheet", &[2])?.first::<2>().to_vec();
    let items = lines.items(count, &[5], |line| {
        let [length, width, _least, most, _value] = line.first();
        Entry {
            count: most,
            ..line.entry(&[length, width])
        }
    })?;
    Ok(Instance {
        container,
        items,
        ..Instance::default()
    })
}

/// OR-Library's `thpack`. Its sides are length, width and height, and our vertical axis is y.
pub fn container_loading<'a>(lines: &mut Lines<'a>) -> Read<Instance<'a>> {
    lines.line("the instance's number", &[1, 2])?;
    let [length, width, height] = lines.line("the container", &[3])?.first();
    let count = lines.whole("the number of types")?;
    let items = lines.items(count, &[8], box_type)?;
    Ok(Instance {
        container: vec![length, height, width],
        items,
        ..Instance::default()
    })
}

/// Each side of a box is followed by a flag that says whether it may be vertical.
fn box_type<'a>(line: &Line<'a>) -> Entry<'a> {
    let [_id, x, x_flag, z, z_flag, y, y_flag, count] = line.first();
    let vertical: Vec<_> = [("x", x_flag), ("y", y_flag), ("z", z_flag)]
        .into_iter()
        .filter(|&(_, flag)| flag != "0")
        .map(|(axis, _)| axis)
        .collect();
    let rotate = match vertical[..] {
        ["x", "y", "z"] => "yes".into(),
        ["y"] => "upright".into(),
        _ => format!("{} up", vertical.join("+")),
    };
    Entry {
        count,
        rotate,
        ..line.entry(&[x, y, z])
    }
}

/// `bin x,y,z`, and then `box id,x,y,z` for each box.
pub fn boxes(lines: Lines<'_>) -> Read<Instance<'_>> {
    let mut instance = Instance::default();
    for line in lines.0 {
        match line.words[..] {
            ["bin", x, y, z] if instance.container.is_empty() => instance.container = vec![x, y, z],
            ["box", _id, x, y, z] => instance.items.push(line.entry(&[x, y, z])),
            _ => {
                let row = line.number;
                return Err(format!(
                    "row {row} is not \"box\" with an id and three sides"
                ));
            }
        }
    }
    Ok(instance)
}

/// Floorplanning blocks in the Bookshelf format, each with its four corners from the origin.
pub fn bookshelf(lines: Lines<'_>) -> Read<Instance<'_>> {
    let mut instance = Instance::default();
    let mut announced = None;
    // The first line names the format.
    for line in lines.0.iter().skip(1) {
        match line.words[..] {
            [first, ..] if first.starts_with('#') => {}
            ["NumHardRectilinearBlocks", ":", count] => announced = count.parse::<usize>().ok(),
            [_, ":", _] | [_, "terminal", ..] => {}
            // The third corner lies opposite the origin.
            [name, "hardrectilinear", "4", "0", "0", _, _, x, y, _, _] => {
                let block = line.entry(&[x, y]);
                instance.items.push(Entry { name, ..block });
            }
            _ => {
                let row = line.number;
                return Err(format!(
                    "row {row} is not a hard rectangular block with a corner at (0, 0)"
                ));
            }
        }
    }
    let listed = instance.items.len();
    if let Some(announced) = announced
        && announced != listed
    {
        return Err(format!(
            "it announces {announced} blocks, but lists {listed}"
        ));
    }
    Ok(instance)
}
