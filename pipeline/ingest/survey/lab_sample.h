/* One laboratory sample, from any of the three places where a delivery describes it. */
#pragma once

#include "calc/ground/survey.h"
#include "pipeline/ingest/xml.h"

/* The roots of the data sheets that are read: A1204, A1223, A1205, A1225 and A1217. */
#define GRADING_SHEET "土の粒度試験データシート情報"
#define FINES_SHEET "土の細粒分含有率試験データシート情報"
#define LIMITS_SHEET "土の液性限界塑性限界試験データシート情報"
#define DENSITY_SHEET "土の湿潤密度試験データシート情報"
#define CONSOLIDATION_SHEET "土の段階載荷による圧密試験データシート情報"
#define LAB_SHEETS GRADING_SHEET "|" FINES_SHEET "|" LIMITS_SHEET "|" DENSITY_SHEET "|" CONSOLIDATION_SHEET

/* The elements that lab_sample_of_sheet() needs. */
#define LAB_SHEET_PARTS "標題情報|粒径加積曲線|試験結果|平均値|初期状態"

/* A 試験情報 of the list of soil tests. */
Sample lab_sample_listed(const Xml *xml, const XmlNode *test);

/* A version 1.10 boring's own 土質試験結果. */
Sample lab_sample_embedded(const Xml *xml, const XmlNode *record);

Sample lab_sample_of_sheet(const Xml *xml);

/* Two tests of one sample as one: of each figure, that which settles more. */
Consolidation consolidation_softer(Consolidation a, Consolidation b);

/* Scales the depth by `vertical`, and explains the sample. False if it holds nothing that we use; also, with
 * a warning, if it has no depth. */
bool lab_sample_place(const Xml *xml, const XmlNode *node, Sample *sample, double vertical);
