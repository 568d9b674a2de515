//! The demo's catalogue.

/// A product, with its prices in January 2026.
#[derive(Clone, Copy)]
pub(super) struct Product {
    pub sku: &'static str,
    pub name: &'static str,
    /// The street price in US cents, for a month of a licence or for one transaction.
    pub street: i64,
    /// The partner's margin to street at the lowest level, in tenths of a percent.
    pub margin: i64,
}

const fn product(sku: &'static str, name: &'static str, street: i64, margin: i64) -> Product {
    Product { sku, name, street, margin }
}

pub(super) const ACROBAT_PRO: Product = product("65304578", "Acrobat Pro for teams", 2399, 140);
pub(super) const ACROBAT_STANDARD: Product = product("65304581", "Acrobat Standard for teams", 1699, 130);
pub(super) const ACROBAT_STUDIO: Product = product("30013207", "Acrobat Studio for teams", 2999, 150);
pub(super) const ACROBAT_ENTERPRISE: Product = product("65304612", "Acrobat Pro for enterprise", 2799, 150);
pub(super) const AI_ASSISTANT: Product = product("30006148", "AI Assistant for Acrobat for teams", 499, 120);
pub(super) const CREATIVE_CLOUD: Product = product("65304703", "Creative Cloud Pro for teams", 9999, 110);
pub(super) const CREATIVE_ENTERPRISE: Product =
    product("65304719", "Creative Cloud Pro for enterprise", 11499, 125);
pub(super) const PHOTOSHOP: Product = product("65305162", "Photoshop for teams", 3799, 120);
pub(super) const ILLUSTRATOR: Product = product("65305177", "Illustrator for teams", 3799, 120);
pub(super) const INDESIGN: Product = product("65305191", "InDesign for teams", 3799, 115);
pub(super) const PREMIERE: Product = product("65305214", "Premiere Pro for teams", 3799, 105);
pub(super) const AFTER_EFFECTS: Product = product("65305238", "After Effects for teams", 3799, 105);
pub(super) const EXPRESS: Product = product("65328841", "Adobe Express for teams", 999, 150);
pub(super) const FIREFLY: Product = product("30009472", "Firefly Pro for teams", 2999, 135);
pub(super) const SUBSTANCE: Product = product("65322918", "Substance 3D Collection for teams", 11999, 90);
// Two thin margins, so that a search for poor renewals finds some.
pub(super) const STOCK: Product = product("65305466", "Adobe Stock for teams (Small)", 2999, 62);
pub(super) const CAPTIVATE: Product = product("65305523", "Captivate for teams", 3999, 68);

/// In every month's list.
pub(super) const LICENCES: [Product; 34] = [
    ACROBAT_PRO,
    ACROBAT_STANDARD,
    ACROBAT_STUDIO,
    AI_ASSISTANT,
    CREATIVE_CLOUD,
    PHOTOSHOP,
    ILLUSTRATOR,
    INDESIGN,
    PREMIERE,
    AFTER_EFFECTS,
    EXPRESS,
    FIREFLY,
    product("65305252", "Lightroom for teams", 3799, 110),
    product("65305269", "Audition for teams", 3799, 100),
    product("65305283", "Animate for teams", 3799, 100),
    product("65305307", "Dreamweaver for teams", 3799, 95),
    SUBSTANCE,
    STOCK,
    product("65305471", "Adobe Stock for teams (Large)", 19999, 80),
    CAPTIVATE,
    ACROBAT_ENTERPRISE,
    product("65304627", "Acrobat Standard for enterprise", 1999, 145),
    product("30013224", "Acrobat Studio for enterprise", 3499, 150),
    product("30006163", "AI Assistant for Acrobat for enterprise", 699, 125),
    CREATIVE_ENTERPRISE,
    product("65322504", "Photoshop for enterprise", 4499, 130),
    product("65322521", "Illustrator for enterprise", 4499, 130),
    product("65322547", "InDesign for enterprise", 4499, 125),
    product("65322563", "Premiere Pro for enterprise", 4499, 120),
    product("65322586", "After Effects for enterprise", 4499, 120),
    product("65322602", "Lightroom for enterprise", 4499, 115),
    product("65328859", "Adobe Express for enterprise", 1399, 150),
    product("30009495", "Firefly for enterprise", 4199, 140),
    product("65322934", "Substance 3D Collection for enterprise", 14999, 100),
];

pub(super) const SIGN: Product = product("65322441", "Acrobat Sign Solutions for business", 285, 140);

/// Sold by the transaction.
pub(super) const CONSUMABLES: [Product; 2] =
    [SIGN, product("65322458", "Acrobat Sign Solutions for enterprise", 395, 150)];

/// These take turns in the list, so that every month has an addition and a deletion.
pub(super) const PASSING: [Product; 6] = [
    product("65305541", "InCopy for teams", 799, 100),
    product("65305568", "FrameMaker for teams", 4499, 95),
    product("65305584", "RoboHelp for teams", 3999, 95),
    product("65322957", "Substance 3D Texturing for teams", 5999, 90),
    product("65305609", "Technical Communication Suite for teams", 6499, 90),
    product("30009518", "Firefly Standard for teams", 1199, 130),
];

pub(super) const SHARED_DEVICE: Product =
    product("65322715", "Creative Cloud Shared Device for enterprise", 2799, 110);

/// In the education lists alone, with the Additional Detail that says for whom.
pub(super) const FOR_EDUCATION: [(Product, &str); 2] = [
    (SHARED_DEVICE, "K-12 Shared Device (25+)"),
    (product("65322731", "Creative Cloud Student Licence for enterprise", 2199, 110), "HED Student (100+)"),
];

/// In no list any more, though one customer still holds it.
pub(super) const RETIRED: Product = product("65305342", "Adobe XD for teams", 2299, 100);

impl Product {
    /// The offer id in a segment and at a level.
    pub fn id(&self, segment: &str, level: &str) -> String {
        let letters = crate::data::segment_letters(segment).unwrap_or("CA");
        // Transactions have no `A` before the term.
        let kind = if level.starts_with('T') { '0' } else { 'A' };
        format!("{}{letters}{level}{kind}12", self.sku)
    }
}
