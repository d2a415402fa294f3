"""A made-up PD_ON, as objects and as text, and ways to look at findings."""

from datetime import date, time

from fnsformats import pd_on

NAME = pd_on.FileName(
    received="NO_NDS", recipient="0001", sender="0ZZ", date=date(2026, 1, 15), number="1"
)
TEXT = f"""<?xml version="1.0" encoding="windows-1251"?>
<Файл ИдФайл="{NAME.id}" ВерсПрог="Пример 1" ВерсФорм="5.02">
  <Документ КНД="1167002">
    <ОргПодт><СпецОперат НаимОрг="ООО «Оператор»" ИденСОС="0ZZ"/></ОргПодт>
    <СведПодтв ДатаОтпр="15.01.2026" ВремяОтпр="09.30.00">
      <СведОтпрФайл ИмяПостФайла="NO_NDS_1"><ЭЦППолФайл>QUJD</ЭЦППолФайл></СведОтпрФайл>
    </СведПодтв>
    <СвОтпр E-mail="a@example.org">
      <ОтпрЮЛ НаимОрг="ООО «Пример»"
              ИННЮЛ="0100000004"
              КПП="010001001"/>
    </СвОтпр>
    <СвПолДок E-mail="b@example.org"><ОтпрНО КодНО="0001" НаимНО="Инспекция"/></СвПолДок>
  </Документ>
</Файл>
"""


def document():
    sent = pd_on.SvedOtprFayl(imya_post_fayla="NO_NDS_1", etsp_pol_fayl=["QUJD"])
    operator = pd_on.SpetsOperat(naim_org="ООО «Оператор»", iden_sos="0ZZ")
    company = pd_on.OtprYul(naim_org="ООО «Пример»", innyul="0100000004", kpp="010001001")
    office = pd_on.SvNo(kod_no="0001", naim_no="Инспекция")
    body = pd_on.Dokument(
        org_podt=pd_on.OrgPodt(spets_operat=operator),
        sved_podtv=pd_on.SvedPodtv(
            data_otpr=date(2026, 1, 15), vremya_otpr=time(9, 30), sved_otpr_fayl=[sent]
        ),
        sv_otpr=pd_on.OtprPol(e_mail="a@example.org", otpr_yul=company),
        sv_pol_dok=pd_on.OtprPol(e_mail="b@example.org", otpr_no=office),
    )
    return pd_on.Fayl(id_fayl=NAME.id, vers_prog="Пример 1", dokument=body)


def changed(*pairs):
    """The file, with each first text of a pair replaced by the second."""
    text = TEXT
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    return text.encode("windows-1251")


def brief(findings):
    return [(finding.rule, finding.path, finding.line) for finding in findings]
