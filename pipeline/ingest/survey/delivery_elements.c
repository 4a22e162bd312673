#include "pipeline/ingest/survey/delivery_elements.h"

#include "calc/numbers/value.h"
#include "pipeline/ingest/text.h"

#include <string.h>

/* These only hold other elements. */
static const char SECTIONS[] = "基礎情報|標題情報|コア情報|試験情報|調査基本情報|調査会社";

static const char UNUSED_IN_BORINGS[] =
    "ローカル座標|調査位置|発注機関|試錐機|ハンマ落下用具|ハンマー落下用具|N値記録用具|"
    "エンジン|ポンプ|櫓種類|港湾局指定コード|色調|観察記事|観察記事枠線|相対密度稠度|"
    "孔内水平載荷試験|孔内載荷試験|透水試験|P波試験|S波試験|その他原位置試験|採取試料|"
    "試料採取|地盤分類|地盤材料の工学的分類|掘削工程|削孔工程|孔径孔壁保護|断層区分|"
    "標準貫入試験詳細データ|ルジオン試験|ルジオン試験詳細データ|硬軟区分判定表|硬軟区分|"
    "コア形状区分判定表|コア形状区分|割れ目区分判定表|割れ目区分|風化区分判定表|風化区分|"
    "変質区分判定表|変質区分|掘進速度|削孔速度|コアチューブビット|給圧条件|回転数|送水条件|"
    "断層破砕帯区分|コア採取率|最大コア長|RQD|コア質量|岩級区分判定表|岩級区分|保孔管|"
    "計測機器|地下水検層試験|地下水検層試験詳細データ|地下水検層試験判定結果|備考|"
    "ボーリングコアの形状区分判定表|ボーリングコアの形状区分|割れ目の状態区分判定表|"
    "割れ目の状態区分|風化の程度区分判定表|風化の程度区分|熱水変質の程度区分判定表|"
    "熱水変質の程度区分|破砕度判定表|破砕度|トレーサーによる地下水流動層検層|"
    "トレーサーによる地下水流動層検層詳細データ|トレーサーによる地下水流動層検層判定結果";

static const char UNUSED_IN_SHEETS[] =
    "適用規格|公開フラグ|コメント|試験コード|試験名称|規格番号|基準番号|調査件名|"
    "試験終了年月日|試験者|発注機関名称|載荷装置の種類|回転装置の種類|天候|グラフ|ふるい分析|"
    "ふるい通過分分析|含水比|試料の炉乾燥質量|ふるい残留分|液性限界試験|塑性限界試験|供試体|"
    "試料情報|試験機|初期含水比|載荷";

/* The fields that any version gives a record, without the record's name where that is their prefix. */
static const struct {
    const char *record, *fields;
} RECORDS[] = {
    {"標準貫入試験", "開始深度|合計打撃回数|合計貫入量|備考|0_10打撃回数|0_10貫入量|10_20打撃回数|"
                     "10_20貫入量|20_30打撃回数|20_30貫入量|0_100打撃回数|0_100貫入量|"
                     "100_200打撃回数|100_200貫入量|200_300打撃回数|200_300貫入量"},
    {"孔内水位", "孔内水位|水位種別コード|水位種別備考|水位種別|測定年月日|測定年|測定月|測定日|掘削深度|"
                 "掘削状況コード|掘削状況|削孔状況コード|削孔状況"},
    {"地質区分", "深度|地質名称1|地質コード1|地質名称2|地質コード2"},
    {"土質岩種区分", "下端深度|土質岩種区分1|土質岩種記号1|分類コード1|土質岩種区分2|土質岩種記号2|"
                     "分類コード2"},
    {"岩石土区分", "下端深度|岩石土名|岩石土記号|岩石群"},
    {"工学的地質区分名現場土質名",
     "下端深度|工学的地質区分名現場土質名|工学的地質区分名現場土質名記号|岩石群"},
    {"測定", "荷重|半回転数|貫入深さ|貫入量|記事|貫入量1m当たりの半回転数|貫入量1mあたりの半回転数"},
    {"試験情報", "位置情報|試料情報|試料の状態|一般|粒度|コンシステンシー特性|分類|圧密|一軸圧縮|せん断|"
                 "締固め|CBR|コーン指数|透水|その他"},
    {"粒度", "石分|礫分|砂分|シルト分|粘土分|最大粒径|均等係数|D50|D10"},
    {"コンシステンシー特性", "液性限界|塑性限界|塑性指数"},
    {"粒径加積曲線", "ふるい分析|沈降分析|粒径情報"},
};

static void report(const Xml *xml, const XmlNode *node) {
    problem_warning(xml->input->problems, xml_place(xml, node), "element_unknown", "name", node->name, NULL);
}

void delivery_account_for_unwanted(const Xml *xml) {
    g_autoptr(GString) unused = g_string_new("");
    for (const XmlNode *node = xml->unwanted; node; node = node->next) {
        if (text_is_one_of(node->name, SECTIONS))
            continue;
        if (!text_is_one_of(node->name, UNUSED_IN_BORINGS) && !text_is_one_of(node->name, UNUSED_IN_SHEETS))
            report(xml, node);
        else if (xml->input->explainer && !text_is_one_of(node->name, unused->str))
            g_string_append_printf(unused, "%s%s", unused->len ? "|" : "", node->name);
    }
    g_string_replace(unused, "|", ", ", 0);
    if (unused->len)
        explain(xml->input->explainer, input_place(xml->input, 0), "xml_unread", "names", unused->str, NULL);
}

void delivery_check_fields(const Xml *xml, const XmlNode *record) {
    for (size_t i = 0; record && i < COUNT_OF(RECORDS); i++) {
        if (strcmp(record->name, RECORDS[i].record) != 0)
            continue;
        size_t length = strlen(record->name);
        for (const XmlNode *field = record->child; field; field = field->next) {
            bool prefixed = strncmp(field->name, record->name, length) == 0 && field->name[length] == '_';
            if (!text_is_one_of(field->name + (prefixed ? length + 1 : 0), RECORDS[i].fields) &&
                *xml_text(xml, field))
                report(xml, field);
        }
    }
}
