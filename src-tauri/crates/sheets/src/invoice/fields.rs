//! The columns of an invoice, and what suppliers call them.

use crate::{
    mapping::{Content, Field, Schema},
    price_list::fields as list,
};

pub(super) const SCHEMA: Schema = Schema {
    name: "supplier's invoice",
    fields: &[
        OFFER_ID,
        QUANTITY,
        AMOUNT,
        CUSTOMER,
        UNIT_PRICE,
        START,
        END,
        TERM,
        REFERENCE,
        ORDER,
        PRODUCT,
        ADOBE_ID,
        CUSTOMER_NUMBER,
        CURRENCY,
        CHARGE_TYPE,
        DISCOUNT,
        ORDER_DATE,
        INVOICE_NUMBER,
    ],
};

pub(super) const OFFER_ID: Field = list::OFFER_ID;
pub(super) const PRODUCT: Field = list::PRODUCT;
pub(super) const CURRENCY: Field = list::CURRENCY;

pub(super) const QUANTITY: Field = Field { required: true, ..crate::customers::fields::QUANTITY };

pub(super) const CUSTOMER: Field = Field::new(
    "customer",
    "Customer",
    "endcustomername endcustomer endusername enduser endkunde endkundenname shiptoname clientfinal clientefinal \
     clientefinale eindklant slutkund customername customer customercompanyname clientname client kundenname kunde \
     companyname company organization organisation firma cliente klant klantnaam kund asiakas 顧客名",
);

pub(super) const AMOUNT: Field = Field {
    required: true,
    content: Content::Amount,
    vague_headings: "total amount sum value net subtotal betrag summe gesamt netto wert montant importe importo \
                     totale bedrag totaal belopp summa belob 金額",
    ..Field::new(
        "amount",
        "Line amount",
        "extprice extendedprice extendedamount extendedcost linetotal lineamount linenet netamount amountnet nettotal \
         totalnet netvalue totalprice totalcost gesamtpreis gesamtpreisnetto gesamtnetto nettobetrag betragnetto \
         nettowert nettosumme summenetto positionswert positionspreis positionsbetrag gpreis prixtotal montantnet \
         preciototal importeneto prezzototale importonetto regeltotaal totaalprijs nettobedrag",
    )
};

pub(super) const UNIT_PRICE: Field = Field {
    content: Content::Amount,
    vague_headings: "netprice pricenet cost rate preis nettopreis prix precio prezzo prijs pris hinta",
    ..Field::new(
        "unit-price",
        "Unit price",
        "productprice price priceeach partnerprice resellerprice einzelpreis einzelpreisnetto epreis stuckpreis ek \
         ekpreis prixunitaire pu preciounitario prezzounitario stukprijs eenheidsprijs styckpris enhedspris 単価",
    )
};

pub(super) const START: Field = Field::new(
    "start",
    "First day",
    "chargestartdate chargestart billingstartdate billingstart periodstart periodfrom servicestart termstart \
     startdate start fromdate datefrom from validfrom laufzeitvon laufzeitbeginn leistungszeitraumvon zeitraumvon \
     leistungsbeginn beginn startdatum von datedebut debut fechainicio inicio desde datainizio inizio dal \
     begindatum ingangsdatum van 開始日",
);

pub(super) const END: Field = Field::new(
    "end",
    "Last day",
    "chargeenddate chargeend billingenddate billingend periodend periodto serviceend termend enddate end todate \
     dateto to until validto laufzeitbis laufzeitende leistungszeitraumbis zeitraumbis leistungsende ende enddatum \
     bis datefin fin fechafin hasta datafine fine al einddatum tot slutdatum 終了日",
);

pub(super) const TERM: Field = Field::new(
    "term",
    "Both days in one column",
    "billingperiod serviceperiod chargeperiod period term leistungszeitraum abrechnungszeitraum laufzeit zeitraum \
     periode periodo looptijd",
);

pub(super) const REFERENCE: Field = Field::new(
    "purchase-order",
    "Your order number",
    "purchaseorder purchaseordernumber purchaseorderno po ponumber pono customerpo resellerpo yourpo yourorder \
     yourorderno yourordernumber yourreference yourref customerreference externalreference ihrebestellnummer \
     ihrebestellung ihrereferenz ihrzeichen bestellnummer bestellnr bestellung votrereference boncommande \
     supedido uwreferentie inkooporder reference referenz",
);

pub(super) const ORDER: Field = Field::new(
    "order",
    "Supplier's order number",
    "ordernumber orderno ordernr orderid order salesorder auftragsnummer auftragsnr auftrag commande ncommande \
     numerocommande pedido numeropedido ordine numeroordine ordernummer 注文番号",
);

pub(super) const ADOBE_ID: Field = Field::new(
    "adobe-id",
    "Adobe customer id",
    "shiptocustomerid endcustomerid enduserid customerid accountid endkundenid kundenid",
);

pub(super) const CUSTOMER_NUMBER: Field = Field::new(
    "customer-number",
    "Customer number",
    "endcustomernumber endcustomerno endkundennummer endkundennr customernumber customerno kundennummer kundennr \
     numeroclient klantnummer",
);

pub(super) const CHARGE_TYPE: Field = Field::new(
    "type",
    "Kind of charge",
    "chargetype transactiontype documenttype ordertype belegart vorgang vorgangsart buchungsart type typ art",
);

pub(super) const DISCOUNT: Field =
    Field::new("discount", "Discount", "discount rabatt nachlass remise descuento sconto korting");

pub(super) const ORDER_DATE: Field = Field::new(
    "order-date",
    "Order date",
    "orderdate bestelldatum auftragsdatum datecommande fechapedido dataordine besteldatum date datum fecha data",
);

pub(super) const INVOICE_NUMBER: Field = Field::new(
    "invoice-number",
    "Invoice number",
    "invoicenumber invoiceno invoicenr invoiceid invoice rechnungsnummer rechnungsnr rechnung belegnummer belegnr \
     numerofacture nfacture numerofactura numerofattura factuurnummer fakturanummer",
);
