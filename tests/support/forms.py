"""The forms of electronic deliveries, so that invented XML is complete, and its validation against the DTDs."""

import functools
import re
import shutil
import subprocess

from support.program import SHARED

NEWEST = "工学的地質区分名現場土質名"
LAYER_RECORDS = {"1": "地質区分", "2": "土質岩種区分", "3": "岩石土区分", "4": NEWEST}
SHEETS = {"A1204": "土の粒度試験データシート情報", "A1205": "土の液性限界塑性限界試験データシート情報",
          "A1221": "スウェーデン式サウンディング試験データシート情報", "A1223": "土の細粒分含有率試験データシート情報",
          "A1225": "土の湿潤密度試験データシート情報", "A1217": "土の段階載荷による圧密試験データシート情報"}
PLACE = "地点名 フォルダ名 経度 緯度 経緯度取得方法 経緯度読取精度 測地系 標高"
SAMPLE = "試料番号 試料連番 試料採取情報 上端深度 下端深度"

# An element's children in their order: those that are required, and with ? the others that tests use. A leading _ stands for the
# parent's name. After @ stands the edition: a boring's major version, a list's after ST, or a sheet's code.
FORMS = {
    "ボーリング情報": "基礎情報 標題情報 コア情報", "ボーリング情報@1": "標題情報 コア情報", "ボーリング情報@2": "標題情報 コア情報",
    "基礎情報": "適用規格", "基礎情報@4": "適用規格 公開フラグ", "基礎情報@ST4": "公開フラグ", "公開フラグ": "_コード",
    **{f"標題情報@{major}": "調査基本情報 経度緯度情報 調査位置 発注機関 調査期間 調査会社 ボーリング基本情報 試錐機 "
       + ("ハンマ落下用具 N値記録用具 " if major == "1" else "") + "エンジン ポンプ" for major in LAYER_RECORDS},
    "調査基本情報": "事業工事名 調査名 調査目的 調査対象 ボーリング名 ボーリング総数 ボーリング連番",
    "経度緯度情報": "経度_度 経度_分 経度_秒 緯度_度 緯度_分 緯度_秒 取得方法コード 読取精度コード 測地系",
    "調査位置": "調査位置住所 コード1次 コード2次 コード3次", "発注機関": "発注機関名称 テクリスコード",
    "調査期間": "_開始年月日 _終了年月日", "調査期間@1": "_開始年 _開始月 _開始日 _終了年 _終了月 _終了日",
    "調査会社": "_名称 _TEL _主任技師 _現場代理人 _コア鑑定者 _ボーリング責任者",
    "調査会社@4": "_名称 _TEL _主任技師_氏名 _現場代理人_氏名 _コア鑑定者_氏名 _ボーリング責任者_氏名",
    "ボーリング基本情報": "孔口標高 総掘進長 柱状図様式 掘進角度?", "ボーリング基本情報@1": "孔口標高 総掘進長 地質柱状図様式 地盤勾配",
    "ボーリング基本情報@4": "孔口標高 総削孔長 柱状図様式 角度?",
    "試錐機": "_名称", "エンジン": "_名称", "ポンプ": "_名称", "ハンマ落下用具": "_コード _名称", "N値記録用具": "_コード _名称",
    "地質区分": "_深度 _地質名称1 _地質コード1", "土質岩種区分": "_下端深度 _土質岩種区分1 _土質岩種記号1? _分類コード1",
    "岩石土区分": "_下端深度 _岩石土名 _岩石土記号? _岩石群", NEWEST: f"_下端深度 _{NEWEST} _{NEWEST}記号? _岩石群",
    **{f"{record}_岩石群": f"{record}_岩石群コード {record}_岩石土コード" for record in ("岩石土区分", NEWEST)},
    "標準貫入試験": "_開始深度 _合計打撃回数 _合計貫入量 _備考?",
    "孔内水位": "_測定年月日 _掘削状況コード _孔内水位 _水位種別コード? _水位種別備考?",
    "孔内水位@1": "_測定年 _測定月 _測定日 _掘削深度 _孔内水位 _水位種別", "孔内水位@4": "_測定年月日 _削孔状況コード _孔内水位 _水位種別備考?",

    "経度": "_度 _分 _秒", "緯度": "_度 _分 _秒", "経緯度取得方法": "_コード",
    "標題情報@ST2": "調査名 整理年月日 整理担当者 調査業者名 発注機関名称", "位置情報@ST2": f"{PLACE} {SAMPLE}",
    **{f"標題情報@ST{major}": "調査名 整理年月日 整理担当者 調査業者名 発注機関名称 位置情報" for major in "34"},
    "位置情報@ST3": PLACE, "位置情報@ST4": PLACE, "試料情報": SAMPLE,
    "粒度": "石分? 礫分? 砂分? シルト分? 粘土分? 最大粒径? D50? D10?", "一般": "湿潤密度?", "コンシステンシー特性": "液性限界? 塑性限界? 塑性指数?",

    **dict.fromkeys(SHEETS.values(), "標題情報 試験情報 コメント?"),
    "標題情報": "試験コード 試験名称 調査件名 試験開始年月日 試験終了年月日 試験者 調査業者名 発注機関名称 位置情報",
    "位置情報": f"{PLACE} 上端深度 下端深度", "試験情報@A1204": "粒径加積曲線",
    "粒径加積曲線_粒径情報": " ".join(f"粒径加積曲線_{name}" for name in (
        "粗礫分 中礫分 細礫分 粗砂分 中砂分 細砂分 シルト分 粘土分 ふるい通過百分率2 ふるい通過百分率425 ふるい通過百分率75 "
        "最大粒径 粒径60 粒径50 粒径30 粒径10 均等係数 曲率係数").split()),
    "試験情報@A1205": "試験結果", "試験結果@A1205": "液性限界 塑性限界 塑性指数", "試験情報@A1223": "試験結果", "試験結果@A1223": "細粒分含有率",
    "試験情報@A1225": "供試体 平均値", "平均値": "平均値w 平均値ρt",
    "試験情報@A1217": "試験機 供試体 初期状態 載荷 試験結果", "試験機": "最低室温 最高室温", "供試体@A1217": "試験前", "試験前": "直径 高さ",
    "初期状態": "_含水比 _間隙比? _体積比? _飽和度", "載荷": "圧密圧力 体積圧縮係数 平均圧密圧力 圧密係数", "試験結果@A1217": "圧縮指数 圧密降伏応力",
}


def children_of(name, edition):
    return [name + child if child.startswith("_") else child for child in FORMS.get(f"{name}@{edition}", FORMS.get(name, "")).split()]


def form(name, edition, values, attributes=""):
    """The element with all that it requires. `values` has the contents of elements at any depth, and each must find its place."""
    left = dict(values)

    def build(tag, attributes=""):
        content = left.pop(tag) if tag in left else "".join(
            build(child.rstrip("?")) for child in children_of(tag, edition) if not child.endswith("?") or child[:-1] in left)
        return f"<{tag}{attributes}>{content}</{tag}>\n"
    text = build(name, attributes)
    assert not left, f"{name} has no place for {left}"
    return text


@functools.cache
def faults_of_shape(shape, dtd):
    done = subprocess.run(["xmllint", "--noout", "--nonet", "--dtdvalid", SHARED / "dtd" / dtd, "-"], input=shape.encode(), capture_output=True)
    return done.stderr.decode(errors="replace")[:2000] if done.returncode else ""


def validated(text, dtd):
    """Returns the document, once xmllint accepts its tags by this file of ../shared/dtd. Without the two, it is not checked."""
    if (SHARED / "dtd").is_dir() and shutil.which("xmllint"):
        faults = faults_of_shape("".join(re.findall(r"<[^?!][^>]*>", text)), dtd)
        assert not faults, f"The invented XML breaks {dtd}:\n{faults}"
    return text
