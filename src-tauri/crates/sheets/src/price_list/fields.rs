//! The columns of a price list, and what distributors call them.
//!
//! Headings are in small letters, without accents, spaces, currencies and fillers such as "de" or "per year".

use crate::mapping::{Content, Field, Schema};

pub(super) const SCHEMA: Schema = Schema {
    name: "price list",
    fields: &[
        OFFER_ID,
        PRODUCT,
        COST,
        STREET,
        FAMILY,
        CURRENCY,
        DISCOUNT_CODE,
        TYPE_DETAIL,
        FIRST_ORDER_DATE,
        LAST_ORDER_DATE,
        CHANGE,
        CHANGE_DATE,
        PERIOD,
        LEVEL,
    ],
};

pub(crate) const OFFER_ID: Field = Field {
    required: true,
    content: Content::OfferId,
    vague_headings: "id item code offer part ref reference referencia artikel article",
    ..Field::new(
        "offer-id",
        "Offer ID",
        "offerid partnumber partno partnr partnum mpn manufacturerpartnumber manufacturerpartno mfrpartnumber \
         mfrpartno mfgpartnumber mfrpart mfgpart vendorpartnumber vendorpartno vpn vendorsku itemvendorid manufacturersku \
         herstellernummer herstellernr herstellerartikelnummer herstellerartikelnr herstellerartnr \
         referencefabricant reffabricant referenceconstructeur referenciafabricante codiceproduttore fabrikantcode \
         メーカー型番 sku skuid skunumber productcode productid productnumber itemnumber itemno itemcode \
         articlenumber articleno artikelnummer artikelnr artnr teilenummer produktnummer bestellnummer \
         referenceproduit referencearticle codearticle codeproduit numeropiece numeroarticle numeroparte \
         numeropieza codigo codigoproducto codigoarticulo codice codicearticolo codiceprodotto artikelcode \
         onderdeelnummer varenummer varenr tuotenumero tuotekoodi 型番 品番 製品番号 商品コード 製品コード オファーid",
    )
};

pub(crate) const PRODUCT: Field = Field {
    vague_headings: "name title bezeichnung nom nombre nome naam namn navn",
    ..Field::new(
        "product",
        "Product",
        "productdescription productname product offername description itemdescription itemname skudescription \
         skuname partdescription shortdescription produktbeschreibung produktbezeichnung produktname produkt \
         artikelbezeichnung artikelbeschreibung artikelname beschreibung designation libelle nomproduit produit \
         descriptionproduit descripcionproducto nombreproducto producto descripcion descrizioneprodotto \
         nomeprodotto prodotto descrizione productomschrijving productnaam omschrijving beschrijving produktnamn \
         produktnavn varenavn benamning beskrivning beskrivelse tuote tuotenimi kuvaus 製品名 商品名 品名 製品 説明",
    )
};

pub(super) const COST: Field = Field {
    required: true,
    content: Content::Amount,
    vague_headings: "price netprice pricenet net preis nettopreis preisnetto netto einzelpreis prix prixnet \
                     prixunitaire tarif precio precioneto preciounitario prezzo prezzonetto prijs nettoprijs pris \
                     nettopris hinta nettohinta 価格 単価",
    ..Field::new(
        "cost",
        "Cost",
        "partnerprice pp dtp dtpprice distributortransferprice resellerprice cost costprice costs partnercost \
         resellercost dealerprice dealercost distributorprice distiprice buyprice buyingprice purchaseprice \
         yourprice yourcost netcost wholesaleprice tradeprice ek ekpreis eknetto nettoek hek einkaufspreis \
         einkaufspreisnetto handlerpreis haendlerpreis handlerek handlereinkaufspreis partnerpreis resellerpreis \
         ihrpreis prixdachat prixachat prixrevendeur prixpartenaire votreprix cout coste costo preciocompra \
         preciocoste preciodistribuidor preciopartner preciosocio pvd prezzodacquisto prezzoacquisto \
         prezzorivenditore prezzopartner inkoopprijs inkoop kostprijs dealerprijs partnerprijs resellerprijs uwprijs \
         inkopspris innkjopspris indkobspris kostpris partnerpris aterforsaljarpris forhandlerpris ostohinta \
         仕切価格 仕切り価格 仕切 仕入価格 仕入単価 卸価格 原価 パートナー価格",
    )
};

pub(super) const STREET: Field = Field {
    content: Content::Amount,
    vague_headings: "listprice lp retailprice retail listenpreis prixcatalogue preciolista prezzolistino listino \
                     listprijs listpris listepris listahinta 定価",
    ..Field::new(
        "street",
        "Street price",
        "estimatedstreetprice streetprice street esp espprice msrp srp rrp erp suggestedretailprice \
         recommendedretailprice estimatedretailprice uvp uvpnetto evp evk empfvk empfohlenerverkaufspreis \
         unverbindlichepreisempfehlung strassenpreis straßenpreis prixpublic prixconseille prixpublicconseille \
         prixventeconseille ppc pvc pvp pvpr preciorecomendado precioventarecomendado prezzoconsigliato \
         prezzoalpubblico adviesprijs adviesverkoopprijs rekpris rekommenderatpris cirkapris veiledendepris \
         veilpris vejledendepris vejlpris ovh suositushinta 希望小売価格 標準価格 参考価格 市場想定価格",
    )
};

pub(super) const FAMILY: Field = Field::new(
    "family",
    "Product family",
    "productfamily family productline productgroup produktfamilie produktgruppe familleproduits familleproduit \
     famille gamme familiaproductos familiaproducto familia famigliaprodotti famigliaprodotto famiglia \
     productfamilie productgroep produktfamilj tuoteperhe 製品ファミリー 製品ファミリ",
);

pub(crate) const CURRENCY: Field = Field::new(
    "currency",
    "Currency",
    "currency currencycode pricecurrency curr ccy cur wahrung waehrung devise monnaie moneda divisa valuta \
     munteenheid valuutta 通貨",
);

pub(super) const DISCOUNT_CODE: Field =
    Field::new("discount-code", "High-volume code", "discountcode highvolumecode hvdcode points");

pub(super) const TYPE_DETAIL: Field =
    Field::new("type-detail", "Product type detail", "producttypedetail producttypedetails");

pub(super) const FIRST_ORDER_DATE: Field = Field::new(
    "first-order-date",
    "First order date",
    "firstorderdate firstorder erstesbestelldatum bestellbarab premieredatecommande primerafechapedido \
     primadataordine eerstebesteldatum 受注開始日",
);

pub(super) const LAST_ORDER_DATE: Field = Field::new(
    "last-order-date",
    "Last order date",
    "lastorderdate lastorder letztesbestelldatum bestellbarbis dernieredatecommande ultimafechapedido \
     ultimadataordine laatstebesteldatum 受注終了日",
);

pub(super) const CHANGE: Field = Field::new("change", "Change (ACD)", "acdindicator acd changeindicator");

pub(super) const CHANGE_DATE: Field =
    Field::new("change-date", "Change date", "acdeffectivedate acddate changeeffectivedate changedate");

/// How often the price is billed counts before how long the contract runs.
pub(super) const PERIOD: Field = Field::new(
    "period",
    "Billing period",
    "priceperiod billingfrequency billingcycle billingperiod billingplan billinginterval billingterm billing \
     abrechnung abrechnungszeitraum abrechnungsintervall zahlungsweise facturation facturacion fatturazione \
     frequency period duration durationmonths term termduration termmonths subscriptionperiod subscriptionterm \
     laufzeit laufzeitmonate duree duracion durata looptijd",
);

pub(super) const LEVEL: Field = Field::new(
    "level",
    "Level",
    "leveldetail leveldetails level volumelevel discountlevel pricelevel tier band staffel preisstufe stufe \
     niveau nivel livello lowerlimit minimumquantity minquantity minqty abmenge",
);
