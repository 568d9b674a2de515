//! The columns of a table of customers, which has a row for each subscription.

use crate::{
    mapping::{Field, Schema},
    price_list::fields as list,
};

pub(super) const SCHEMA: Schema = Schema {
    name: "customer table",
    fields: &[
        NAME,
        OFFER_ID,
        QUANTITY,
        ANNIVERSARY,
        LEVEL,
        COUNTRY,
        SEGMENT,
        ADOBE_ID,
        PRODUCT,
        RENEWS,
        STATUS,
        RENEWAL_QUANTITY,
        SUBSCRIPTION_ID,
        COMMITMENT_START,
        COMMITTED_QUANTITY,
    ],
};

pub(super) const NAME: Field = Field {
    required: true,
    vague_headings: "name account nom nombre nome naam namn navn",
    ..Field::new(
        "name",
        "Customer name",
        "customername endcustomername endcustomer endusername enduser companyname company customer organization \
         organisation organizationname accountname client clientname kundenname endkunde firmenname firma kunde \
         unternehmen nomclient raisonsociale societe entreprise nombrecliente cliente empresa ragionesociale \
         azienda klantnaam klant bedrijf bedrijfsnaam kundnamn kund foretag kundenavn asiakas yritys 顧客名 会社名 顧客",
    )
};

pub(super) const OFFER_ID: Field = Field { required: false, vague_headings: "offer", ..list::OFFER_ID };

pub(super) const PRODUCT: Field = Field { vague_headings: "subscription subscriptionname", ..list::PRODUCT };

pub(super) const QUANTITY: Field = Field::new(
    "quantity",
    "Quantity",
    "quantity currentquantity qty licences licenses seats licencecount licensecount users menge anzahl lizenzen \
     quantite qte cantidad licencias quantita licenze aantal licenties antal antall maara 数量 ライセンス数",
);

pub(super) const ANNIVERSARY: Field = Field::new(
    "anniversary",
    "Anniversary",
    "anniversary anniversarydate cotermdate coterm renewaldate nextrenewal renewson jahrestag stichtag \
     verlangerungsdatum dateanniversaire daterenouvellement aniversario fechaaniversario fecharenovacion \
     anniversario datarinnovo verlengdatum fornyelsedatum fornyelsesdato 更新日 契約応当日",
);

pub(super) const LEVEL: Field = Field::new(
    "level",
    "Level",
    "level discountlevel volumelevel licencelevel licenselevel pricelevel discountgroup stufe rabattstufe niveau nivel livello \
     niva taso レベル",
);

pub(super) const COUNTRY: Field = Field::new(
    "country",
    "Country",
    "countrycode country customercountry land landercode pays pais paese maa 国",
);

pub(super) const SEGMENT: Field =
    Field::new("segment", "Segment", "marketsegment segment marktsegment segmento セグメント");

pub(super) const ADOBE_ID: Field =
    Field::new("adobe-id", "Adobe customer id", "customerid customeraccountid accountid endcustomerid");

pub(super) const RENEWS: Field = Field::new(
    "renews",
    "Renews",
    "renews autorenewal autorenew autorenewalenabled autorenewalstatus autorenewstatus renew automatischeverlangerung",
);

pub(super) const STATUS: Field = Field::new("status", "Status", "subscriptionstatus assetstatus status");

pub(super) const RENEWAL_QUANTITY: Field =
    Field::new("renewal-quantity", "Renewal quantity", "renewalquantity renewalqty verlangerungsmenge");

pub(super) const SUBSCRIPTION_ID: Field = Field::new("subscription-id", "Subscription id", "subscriptionid");

pub(super) const COMMITMENT_START: Field = Field::new(
    "commitment-start",
    "Commitment start",
    "commitmentstart commitmentstartdate 3ycstart 3ycstartdate",
);

pub(super) const COMMITTED_QUANTITY: Field = Field::new(
    "committed-quantity",
    "Committed quantity",
    "committedquantity committedlicences committedlicenses minimumquantity 3ycquantity 3ycminimum",
);
