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
        COMMITMENT_END,
        COMMITMENT_STATUS,
        COMMITTED_TRANSACTIONS,
        RECOMMITMENT_STATUS,
        RECOMMITMENT_START,
        RECOMMITTED_QUANTITY,
        HIGH_GROWTH,
        RENEWED_QUANTITY,
        RENEWAL_DATE,
        LATE_RENEWAL,
        EXTENDED_TERM,
        LINKED_MEMBERSHIP,
        LARGE_AGENCY,
        SUB_SEGMENT,
        DEPLOYMENT,
        DEPLOYMENT_COUNTRY,
        CURRENCY,
        LEFT,
        NUMBER,
        CONTACT,
        EMAIL,
        STREET,
        POSTCODE,
        CITY,
        REGION,
        VAT_ID,
        LANGUAGE,
        QUOTE_CURRENCY,
        TAX,
        TAX_SENTENCE,
        SUPPLIER,
        OWNER,
        NOTES,
        LAST_PRICE,
    ],
};

/// The columns of whole numbers. Each has a decimal mark of its own.
pub(super) const QUANTITIES: [Field; 6] = [
    QUANTITY,
    RENEWAL_QUANTITY,
    COMMITTED_QUANTITY,
    COMMITTED_TRANSACTIONS,
    RECOMMITTED_QUANTITY,
    RENEWED_QUANTITY,
];

/// The columns of dates. Each has an order of day and month of its own.
pub(super) const DATES: [Field; 5] =
    [ANNIVERSARY, COMMITMENT_START, COMMITMENT_END, RECOMMITMENT_START, RENEWAL_DATE];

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

pub(crate) const QUANTITY: Field = Field::new(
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

pub(super) const COMMITMENT_END: Field = Field::new(
    "commitment-end",
    "Commitment end",
    "commitmentend commitmentenddate 3ycend 3ycenddate 3ycende",
);

pub(super) const COMMITMENT_STATUS: Field =
    Field::new("commitment-status", "Commitment status", "commitmentstatus 3ycstatus");

pub(super) const COMMITTED_TRANSACTIONS: Field = Field::new(
    "committed-transactions",
    "Committed transactions",
    "committedtransactions committedconsumables 3yctransactions 3ycconsumables",
);

pub(super) const RECOMMITMENT_STATUS: Field = Field::new(
    "recommitment-status",
    "Recommitment status",
    "recommitmentstatus recommitmentrequest recommitment",
);

pub(super) const RECOMMITMENT_START: Field =
    Field::new("recommitment-start", "Recommitment start", "recommitmentstart recommitmentstartdate");

pub(super) const RECOMMITTED_QUANTITY: Field = Field::new(
    "recommitted-quantity",
    "Recommitted quantity",
    "recommittedquantity recommitmentquantity recommittedlicences recommittedlicenses recommitmentminimum",
);

pub(super) const HIGH_GROWTH: Field = Field::new(
    "high-growth",
    "High-growth offer",
    "highgrowthoffer highgrowth highgrowthminimum hgo renewalcode moq",
);

pub(super) const RENEWED_QUANTITY: Field =
    Field::new("renewed-quantity", "Renewed early", "renewedquantity renewedqty renewedearly renewedseats");

pub(super) const RENEWAL_DATE: Field =
    Field::new("renewal-date", "Renewal date, after an early renewal", "renewaldate");

pub(super) const LATE_RENEWAL: Field =
    Field::new("late-renewal", "Open to a late renewal", "laterenewal lapsed allowedactions");

pub(super) const EXTENDED_TERM: Field =
    Field::new("extended-term", "Extended term", "extendedterm extendedfirstterm");

pub(super) const LINKED_MEMBERSHIP: Field = Field::new(
    "linked-membership",
    "Linked membership",
    "linkedmembership linkedmembershipname linkedmembershipid linkedmember linkedgroup",
);

pub(super) const LARGE_AGENCY: Field =
    Field::new("large-agency", "Large government agency", "largegovernmentagency largeagency lga");

pub(super) const SUB_SEGMENT: Field = Field::new(
    "sub-segment",
    "Education sub-segment",
    "marketsubsegments marketsubsegment subsegments subsegment educationsubsegment",
);

pub(super) const DEPLOYMENT: Field =
    Field::new("deployment", "Deployment", "deploymentid deployment deploymentname");

pub(super) const DEPLOYMENT_COUNTRY: Field =
    Field::new("deployment-country", "Deployment country", "deploymentcountry");

pub(super) const CURRENCY: Field = Field::new(
    "currency",
    "Currency",
    "currencycode currency deploymentcurrency wahrung devise moneda valuta",
);

pub(super) const LEFT: Field = Field::new("left", "Has left", "hasleft left customerleft");

pub(super) const NUMBER: Field = Field::new("number", "Customer number", "");
pub(super) const CONTACT: Field = Field::new("contact", "Contact", "");
pub(super) const EMAIL: Field = Field::new("email", "E-mail", "");
pub(super) const STREET: Field = Field::new("street", "Street", "");
pub(super) const POSTCODE: Field = Field::new("postcode", "Postcode", "");
pub(super) const CITY: Field = Field::new("city", "City", "");
pub(super) const REGION: Field = Field::new("region", "State or region", "");
pub(super) const VAT_ID: Field = Field::new("vat-id", "VAT ID", "");
pub(super) const LANGUAGE: Field = Field::new("language", "Language of quotes", "");
pub(super) const QUOTE_CURRENCY: Field = Field::new("quote-currency", "Currency of quotes", "");
pub(super) const TAX: Field = Field::new("tax", "Tax", "");
pub(super) const TAX_SENTENCE: Field = Field::new("tax-sentence", "Sentence about tax", "");
pub(super) const SUPPLIER: Field = Field::new("supplier", "Usual supplier", "");
pub(super) const OWNER: Field = Field::new("owner", "Owner", "");
pub(super) const NOTES: Field = Field::new("notes", "Notes", "");
pub(super) const LAST_PRICE: Field = Field::new("last-price", "Last year's price", "");

/// The fields that are known by a whole heading, since words such as "VAT" and "year" count in theirs. They get only
/// the columns that no other field wants.
pub(super) const BY_WHOLE_HEADING: &[(Field, &str)] = &[
    (
        NUMBER,
        "customernumber customerno customernr customercode accountnumber accountno clientnumber \
         kundennr kundennummer kdnr debitor debitorennummer numeroclient codeclient numerocliente \
         codicecliente klantnummer 顧客番号",
    ),
    (
        CONTACT,
        "contact contactname contactperson attention ansprechpartner ansprechpartnerin kontakt \
         interlocuteur contacto referente contactpersoon contato 担当者",
    ),
    (EMAIL, "email emailaddress contactemail mail emailadresse emailadres courriel correo メール"),
    (
        STREET,
        "street streetaddress address address1 addressline1 strasse straße anschrift adresse rue \
         direccion calle indirizzo straat adres morada endereco 住所",
    ),
    (POSTCODE, "postcode postalcode zip zipcode plz postleitzahl codepostal codigopostal cap 郵便番号"),
    (CITY, "city town ort stadt ville ciudad citta plaats cidade 市区町村"),
    (REGION, "stateorregion stateprovince province county bundesland kanton provincia 都道府県"),
    (
        VAT_ID,
        "vatid vatnumber vatno taxid ustidnr ustid uid uidnr mwstnr numerotva notva nif partitaiva \
         btwnummer",
    ),
    (LANGUAGE, "quotelanguage customerlanguage language sprache langue idioma lingua taal 言語"),
    (QUOTE_CURRENCY, "quotecurrency billingcurrency invoicecurrency rechnungswahrung"),
    (TAX, "tax taxrate taxtreatment vat vatrate mwst mwstsatz ust steuersatz steuer tva iva btw"),
    (TAX_SENTENCE, "taxsentence taxnote steuerhinweis"),
    (
        SUPPLIER,
        "supplier usualsupplier distributor lieferant distributeur fournisseur distribuidor \
         proveedor fornitore leverancier",
    ),
    (
        OWNER,
        "owner accountowner accountmanager salesrep salesperson betreuer kundenbetreuer vertrieb \
         responsable",
    ),
    (
        NOTES,
        "notes note comments comment remarks bemerkung bemerkungen notiz notizen remarques notas \
         opmerkingen 備考",
    ),
    (
        LAST_PRICE,
        "lastyearsprice lastyearprice pricelastyear lastprice previousprice vkletztesjahr vkvorjahr \
         vorjahrespreis preisvorjahr preisletztesjahr",
    ),
];
