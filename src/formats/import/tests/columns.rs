//! Which column is taken for what, and which are in doubt.

use super::*;
use crate::problems::ProblemKind::{Bins, Cut, Filters, Strip};

#[test]
fn a_size_is_known_by_its_head_noun_and_the_cutting_size_wins() {
    for text in [
        "Mark,Total Length,Total Quantity,Bar Length\nrail,3600,3,1200",
        "Part,Stock length,Finished length,Cut length,Qty\nrail,6000,1190,1200,3",
        "Name,Cut length,Length,Qty\nrail,,1200,3",
        "Teil;Fertiglänge;Zuschnittlaenge;Stueck\nrail;1190;1200;3",
        "Nombre;Désignation;Longueur\n3;rail;1200",
        "name,length,Darab\nrail,1200,3 pcs",
        "name,length,unit,count\nrail,1.2,m,3",
        "Part,Bar Length,Piece Length,Qty\nrail,6000,1200,3",
        "Part,Raw length,Length,Cut-out length,Qty,Amount\nrail,6000,1200,50,3,12",
        "Part,Length (mm),Length (in),No. Off\nrail,1200,47.2,3",
        "Job 7,,Units:,cm\n\nname,length,count\nrail,120,3",
        "Units,cm\nlength,name,count\n120,rail,3",
        "All dimensions in cm\nname,length,count\nrail,120,3",
        "名称,切断長,数量\nrail,1200,3",
    ] {
        assert_reads(Cut, text, "rail 1200 3");
    }
}

#[test]
fn sides_that_are_only_numbered_are_taken_in_their_order() {
    for titles in ["Dimension A,Dimension B", "Maß 1,Maß 2"] {
        assert_reads(Bins, format!("{titles},Qty\n700,400,6"), "700 400 6");
    }
    assert_reads(Bins, "Dim 1,Dim 2,Dim 3\n7,4,6", "7 4 6");
}

#[test]
fn the_unit_of_another_table_is_not_that_of_the_parts() {
    let text = "Stock,Length (m)\nbar,6\n\nname,length,count\nrail,1200,3";
    assert_doubts(Cut, text, "rail 1200 3", "another table");
}

#[test]
fn an_unused_size_shows_the_decimal_sign_and_a_position_does_not() {
    assert_reads(Cut, "Length;Edge length\n61.875;35.5", "61.875");
    assert_refuses(Cut, "Position;Length\n1.2;61.875", "--decimal");
}

#[test]
fn an_empty_column_of_counts_does_not_silence_another() {
    let text = "Length,Cartons,Units\n500,,40\n600,,12";
    assert_doubts(Cut, text, "500 / 600", "\"Units\" is not used");
}

#[test]
fn remarks_under_a_word_for_material_are_not_taken_for_it() {
    let text = "length,Included material\n5,left\n6,right\n7,top\n8,base";
    assert_doubts(Cut, text, "5 / 6 / 7 / 8", "may give the material");
}

#[test]
fn a_chosen_side_is_never_dropped() {
    let reading = Reading {
        columns: Some([Field::Length, Field::Height].map(Column::Is).into()),
        ..Reading::default()
    };
    let refusal = read(Bins, "a,b\n700,400", &reading).unwrap_err();
    assert!(refusal.contains("a height does not go with a length"));
}

#[test]
fn running_numbers_are_no_counts() {
    let text = "Number,Length\n1,500\n2,600\n3,700";
    assert_reads(Cut, text, "500 / 600 / 700");
    assert_reads(Cut, "Length,Number\n500,4\n600,2", "500 4 / 600 2");
    assert_reads(Cut, "Sorszám,length\n1,500\n2,600", "500 / 600");
}

#[test]
fn a_column_that_may_be_the_count_is_named_with_its_remedy() {
    let text = "name,length,Darab\nrail,2000,6\npost,1500,4";
    assert_eq!(
        warnings(Cut, text),
        "The column \"Darab\" is not used, and may be the count. Each row is taken once, whereas \
         this column would make 10 pieces of 2 rows. To take it for the count, use --columns \
         name,length,count."
    );
    let text = "length,Qty,Total Qty\n500,2,8";
    assert_doubts(Cut, text, "500 8", "The column \"Qty\" is not used");
}

#[test]
fn every_remedy_settles_its_doubt() {
    for (problem, text) in [
        (Cut, "name,length,Darab\nrail,2000,6\npost,1500,4"),
        (Cut, "name,length,left angle\nrail,2000,45"),
        (Cut, "length,Anyag\n5,a\n6,b\n7,a\n8,b"),
        (Cut, "Length,Qty\n5,1\n\nName,Length\na,6"),
        (Bins, "width,height,depth,weight\n1,2,3,4"),
    ] {
        let doubts = read(problem, text, &Reading::default()).unwrap().doubts;
        let mut reading = Reading::default();
        match doubts[0].choice.clone().unwrap().remedy {
            Remedy::ColumnsSuchAs(columns) => reading.columns = Some(columns),
            Remedy::HeaderRow(line) => reading.header_row = Some(line),
            remedy => panic!("{remedy} for {text}"),
        }
        assert_eq!(read(problem, text, &reading).unwrap().doubts, [], "{text}");
    }
}

#[test]
fn a_header_in_an_unknown_language_is_read_by_its_content_and_doubted() {
    let text = "Sorszám;Darab;Hossz\n1;6;2000\n2;4;1500";
    assert_doubts(
        Cut,
        text,
        "2000 6 / 1500 4",
        "\"Hossz\" is taken for the length",
    );
    assert_refuses(Cut, "Hossz;Ár\n2000;1500", "--columns");
}

#[test]
fn a_size_under_an_unknown_name_that_looks_like_an_allowance_is_doubted() {
    let text = "Length,Mill length\n1000,1020\n500,520";
    assert_doubts(Cut, text, "1000 / 500", "\"Mill length\" is not used");
    assert_reads(Cut, "Length,Thread length\n1000,20", "1000");
    assert_doubts(
        Cut,
        "Stock length\n6000",
        "6000",
        "\"Stock length\" is taken",
    );
}

#[test]
fn two_sizes_that_contradict_each_other_are_doubted() {
    assert_doubts(
        Cut,
        "Length,Cut length\n6000,900\n5000,80",
        "900 / 80",
        "\"Length\" is not used",
    );
    assert_doubts(
        Cut,
        "Length (m),Length (cm)\n3,6",
        "3000",
        "\"Length (cm)\" is not used",
    );
    assert_doubts(
        Cut,
        "Number,Length\n101,5\n102,6",
        "5 101 / 6 102",
        "number the rows",
    );
}

#[test]
fn thickness_and_section_are_added_to_a_material_only_where_they_differ() {
    let text = "w,h,material,thickness\n5,4,oak,18\n5,4,oak,25 mm\n5,4,oak,18.0\n5,4,ash,6";
    assert_reads(Bins, text, "5 4 oak 18 / 5 4 oak 25 / 5 4 oak 18 / 5 4 ash");
    assert_reads(Bins, "w,h,thickness\n5,4,18\n6,4,18", "5 4 / 6 4");
    let text = "length,width,thickness\n900,89,38\n800,140,45";
    assert_reads(Cut, text, "900 section 89×38 / 800 section 140×45");
    let text = "size\n600x700x18\n6 x 600 x 700";
    assert_reads(Bins, text, "600 700 thickness 18 / 600 700 thickness 6");
    let text = "L,W,H\n600,400,18\n500,300,6";
    let rows = "600 400 thickness 18 / 500 300 thickness 6";
    assert_doubts(Bins, text, rows, "\"H\" is taken for the thickness");
}

#[test]
fn sections_and_materials_are_known_by_their_cells() {
    let text = "Description,Length\nIPE 200,900\nIPE 220,800";
    assert_doubts(
        Cut,
        text,
        "900 IPE 200 / 800 IPE 220",
        "is taken for the section",
    );
    let text = "name,length\npost 40x40,900\nrail 80x40,800";
    assert_doubts(
        Cut,
        text,
        "post 40x40 900 / rail 80x40 800",
        "may give the material",
    );
    let text = "w,h,Anyag\n5,4,oak\n6,4,MDF";
    assert_doubts(Bins, text, "5 4 / 6 4", "\"Anyag\" may give the material");
    assert_reads(
        Cut,
        "name,length\npost 40x40,9\nrail 40x40,8",
        "post 40x40 9 / rail 40x40 8",
    );
}

#[test]
fn materials_that_cannot_be_kept_apart_or_look_mistaken_are_doubted() {
    let text = "w,h,material\n5,4,oak\n6,4,ash";
    assert_doubts(Strip, text, "5 4 / 6 4", "keeps no materials apart");
    let text = "length,material\n5,Oak\n6,oak";
    assert_doubts(Cut, text, "5 Oak / 6 oak", "count as two materials");
    let text = "length,material\n5,chêne\n6,chene.";
    assert_doubts(Cut, text, "5 chêne / 6 chene.", "count as two materials");
    let text = "length,material\n5,oak\n6,\n7,ash\n8,";
    assert_doubts(
        Cut,
        text,
        "5 oak / 6 / 7 ash / 8",
        "2 rows have no material",
    );
}

#[test]
fn orientation_columns_are_obeyed() {
    for (titles, cells, turning) in [
        ("This side up", "TRUE", " upright"),
        ("keep_upright", "no", ""),
        ("Orientation", "any", " yes"),
        ("Orientation", "This side up", " upright"),
        ("Do not rotate", "x", " no"),
        ("Can rotate,Upright", "no,yes", " no"),
        ("ORIENTED", "0", " yes"),
        ("ROTATIONS", "63", " yes"),
        ("ROTATIONS", "3", " xyz+yxz"),
        ("ROTATION_XYZ,ROTATION_XZY", "1,0", " no"),
        ("ROTATION_XYZ,ROTATION_XZY", "0,1", " xzy"),
    ] {
        let text = format!("X,Y,Z,{titles}\n4,5,6,{cells}");
        assert_reads(Bins, text, &format!("4 5 6{turning}"));
    }
    assert_doubts(Bins, "w,h,Orientation\n4,5,1", "4 5", "not understood");
    assert_doubts(
        Bins,
        "w,h,Grain\n4,5,L\n4,5,W",
        "4 5 no / 4 5 no",
        "swap its sides",
    );
}

#[test]
fn a_demand_is_doubted_only_where_it_could_matter() {
    assert_doubts(
        Bins,
        "w,h,d,Weight\n4,5,6,70",
        "4 5 6",
        "Weights are not honoured",
    );
    assert_doubts(Bins, "w,h,d,stackable\n4,5,6,no", "4 5 6", "\"stackable\"");
    assert_doubts(
        Cut,
        "length,Angle 1,Angle 2\n9,45°,30",
        "9",
        "\"Angle 1\" and \"Angle 2\"",
    );
    assert_reads(Bins, "w,h,d,stackable,fragile\n4,5,6,yes,no", "4 5 6");
    assert_reads(Cut, "length,Weight,Angle\n9,70,90", "9");
}

#[test]
fn flows_and_pressures_are_converted_or_refused() {
    for text in [
        "w,h,Airflow (l/s),Resistance (mbar)\n5,4,1000,1.5",
        "w,h,airflow,pressure drop\n5,4,60 m³/min,0.15 kPa",
        "w,h,airflow,pressure drop\nmm,mm,m3/s,daPa\n5,4,1,15",
        "w,h,airflow,Airflow unit,pressure drop\n5,4,1000,l/s,150",
        "Breite;Höhe;Volumenstrom;Druckverlust\n5;4;3.600;150",
    ] {
        assert_reads(Filters, text, "5 4 3600 150");
    }
    assert_refuses(
        Filters,
        "w,h,Airflow (gpm)\n5,4,9",
        "the unit \"gpm\" is not",
    );
    assert_refuses(Filters, "w,h,airflow\n5,4,9 kg/s", "row 2, column airflow");
    assert_refuses(Filters, "w,h,airflow\n5,4,30.000", "--decimal");
    assert_refuses(Cut, "Length (yd)\n5", "the unit \"yd\" is not");
}
