//! The demo's upgrades: to a richer product, and from teams to enterprise.

use super::products::*;
use crate::SwitchPath;

pub(crate) fn switch_paths() -> Vec<SwitchPath> {
    let mut richer = vec![
        (ACROBAT_STANDARD, ACROBAT_PRO),
        (ACROBAT_STANDARD, ACROBAT_STUDIO),
        (ACROBAT_PRO, ACROBAT_STUDIO),
    ];
    richer
        .extend([PHOTOSHOP, ILLUSTRATOR, INDESIGN, PREMIERE, AFTER_EFFECTS].map(|app| (app, CREATIVE_CLOUD)));
    let to_enterprise = [(ACROBAT_PRO, ACROBAT_ENTERPRISE), (CREATIVE_CLOUD, CREATIVE_ENTERPRISE)];
    let mut paths = Vec::new();
    for segment in ["COM", "EDU", "GOV"] {
        let path =
            |(from, to): &(Product, Product)| SwitchPath::new(&from.id(segment, "01"), &to.id(segment, "01"));
        paths.extend(richer.iter().map(path));
        paths.extend(to_enterprise.iter().map(path).map(SwitchPath::full_only));
    }
    paths
}
