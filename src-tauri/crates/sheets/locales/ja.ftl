### Translated from en.ftl by a language model.

## The head of a quote

quote = 御見積書
renewal = 契約更新
prepared-for = 宛先
seller = 発行元
addressee = { $name } 御中
attention = { $name } 様
seller-tax-id = 登録番号 { $id }
customer-tax-id = 登録番号 { $id }
date = 発行日
valid-until = 有効期限
revision = 版
customer-number = お客様番号
currency = 通貨
page = { $page } / { $pages } ページ
demo = デモ：架空の価格です。正式なお見積りではありません。
terms = 取引条件

## Lines

product = 品名
offer-id = 型番
period = 期間
first-day = 開始日
last-day = 終了日
quantity = 数量
unit-price = 単価
amount = 金額
promotion = キャンペーン
saving = 割引額
days = { $number }日間
licences = { $number }ライセンス
once = 一括
yearly = 年額
credit = 未使用分の差引：{ $product }
line-saving = { $code } による { $amount } の割引を適用済み

## Sums

percent = { $number }%
subtotal = 小計
discount = 値引き
net = 税抜金額
tax = { $country ->
    [JP] 消費税
   *[other] 税額
  }
total = 合計
total-with-tax = 合計（税込）
total-before-tax = 合計（税抜）
reverse-charge = リバースチャージ方式：税の申告・納付はお客様にてお願いいたします。
no-tax = 消費税はかかりません。
you-save = キャンペーンにより { $amount } の割引となります。
next-year = 次年度
next-year-sentence = 次年度の更新費用は、現行価格で{ $amount }（税抜）です。
payable-in = { $currency } でのお支払い

## Options

options = プランの比較
option = プラン{ $number }
named-option = { $option }：{ $name }
includes = 内容
more-lines = ほか{ $number }件
commitment-row = 継続契約
commitment-short = 3年間、{ $licences }以上
first-year = 初年度
first-term = 初回期間
three-years = 3年間合計
price-rise = 想定値上げ率（年）
options-note = 金額はすべて税抜です。3年間合計は、今回のご注文と同数量での2回の更新の合計です。継続契約で価格が固定される場合を除き、2年目以降は概算です。

## Upgrades, early renewals and commitments

upgrade = このアップグレードにより、{ $licences }を新しい製品に移行します。現行製品の未使用期間分は差し引かれ、契約応当日は変わりません。
early-renewal = 本件は早期更新です。{ $date }時点の価格で手配し、ご請求いたします。
commitment = 3年継続契約
commitment-promise = { $first }から{ $last }まで、{ $licences }以上を継続してご契約いただきます。
commitment-locks = { $promise }期間中は以下の価格に固定されます。
price-a-year = 年額単価
commitment-acceptance = 価格は1ライセンスあたりの税抜価格で、キャンペーン適用前のものです。ご注文の前に、Adobe Admin Console で継続契約へのご同意が必要です。

## What tells an offer from others of its name

mark-months = { $number }か月
mark-family = 製品群：{ $name }
mark-code = コード { $code }
mark-withdrawn = 販売終了
mark-variant = 種類 { $number }
mark-between = { $first }～{ $last }
mark-from = { $date }から
mark-until = { $date }まで

## The message and the e-mail

greeting = ご担当者様
greeting-by-name = { $name } 様
message = 平素より格別のお引き立てを賜り、誠にありがとうございます。お見積りをお送りいたしますので、ご検討のほどお願い申し上げます。
mail-attached = 御見積書をPDFで添付しております。有効期限は{ $date }です。
mail-closing = 何卒よろしくお願い申し上げます。

## Invoice lines

discount-on = { $discount }：{ $subject }
all-licences = ライセンス
all-services = サービス

## The price list

price-list = 価格表
price-list-demo = 価格表（デモ：架空の価格）
prices = 価格
list = 対象月
month = { $year }年{ $month }
customer = お客様
code = コード
family = 製品群
level = レベル
segment = 区分
volume-code = ボリュームコード
first-order-date = 受注開始日
last-order-date = 受注終了日
change = 変更
change-date = 変更日
street-price = 参考価格
customer-price = ご提供価格
promo-code = キャンペーンコード
promo-price = キャンペーン価格
