use std::{fs, process::Command};

use pricedesk_sheets::quote::Logo;

use crate::support::*;

/// A JPEG picture: the first page of the sample, as Poppler draws it.
fn photograph() -> Vec<u8> {
    let file = written(&sample(), "page.pdf");
    let stem = file.path.with_extension("");
    output(Command::new("pdftoppm").args(["-jpeg", "-singlefile", "-r", "30"]).args([&file.path, &stem]));
    fs::read(stem.with_extension("jpg")).unwrap()
}

#[test]
fn a_png_or_jpeg_logo_is_in_both_files() {
    for (bytes, width) in [(picture(300, 40), " 300 "), (photograph(), " 249 ")] {
        let mut quote = sample();
        quote.seller.logo = Some(Logo::new(bytes).unwrap());
        let pdf = written(&quote, "quote.pdf");
        assert_holds(&output(Command::new("pdfimages").arg("-list").arg(&pdf.path)), &[width]);
        let workbook = fs::read(&written(&quote, "quote.xlsx").path).unwrap();
        assert!(memchr::memmem::find(&workbook, b"xl/media/image1").is_some());
    }
}

#[test]
fn a_picture_cut_short_is_called_damaged() {
    for whole in [picture(300, 40), photograph()] {
        for kept in [12, 40, whole.len() * 3 / 4] {
            let error = Logo::new(whole[..kept].to_vec()).unwrap_err();
            assert_holds(&error.message, &["The logo is damaged"]);
        }
    }
}

#[test]
fn a_file_that_cannot_be_a_logo_is_refused_with_the_cause() {
    let file = scratch("logo.png");
    assert_holds(&Logo::read(&file.path).unwrap_err().message, &["could not be opened"]);
    for (bytes, cause) in [
        (Vec::new(), "not a PNG or JPEG"),
        (b"<svg/>".to_vec(), "not a PNG or JPEG"),
        (picture(8001, 1), "more than 8000 pixels"),
        (vec![0; (5 << 20) + 1], "larger than 5 MB"),
    ] {
        fs::write(&file.path, bytes).unwrap();
        let error = Logo::read(&file.path).unwrap_err();
        assert_holds(&error.message, &[cause]);
        assert_eq!(error.file.as_ref(), Some(&file.path));
    }
}
