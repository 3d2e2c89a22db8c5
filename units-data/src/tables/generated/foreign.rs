// @generated from units-data/definitions by units-data/generator. Do not edit.

use crate::tables::vocabulary::hash::{NameTable, Pilots};

/// The names in other languages: in lower case, except symbols that only their case tells apart.
pub static FOREIGN: NameTable = NameTable { pilots: Pilots(&[
    303, 6, 86, 0, 1, 24, 207, 0, 26, 20, 48, 2, 1, 138, 16, 63, 106, 0, 0, 84, 45, 12, 20, 0, 88, 39, 44, 1, 5, 5, 15,
    129, 144, 4, 4, 52, 45, 0, 0, 1, 60, 59, 30, 255, 189, 130, 341, 0, 39, 21, 174, 82, 24, 182, 1, 0, 3, 0, 22, 30,
    142, 90, 49, 48, 2, 1, 14, 4, 31, 8, 39, 0, 36, 292, 273, 24, 5, 45, 12, 2, 4, 19, 0, 35, 157, 21, 425, 7, 34, 73,
    1, 31, 4, 0, 0, 218, 0, 22, 159, 48, 3, 3, 5, 34, 0, 138, 8, 31, 7, 4, 72, 381, 19, 0, 0, 32, 10, 233, 80, 117,
    158, 23, 93, 55, 56, 45, 49, 11, 0, 4, 100, 34, 173, 58, 0, 412, 148, 6, 1, 37, 166, 68, 87, 0, 19, 34, 10, 11, 0,
    111, 212, 12, 13, 190, 8, 27, 20, 1, 1, 235, 9, 2, 101, 5, 494, 113, 176, 239, 8, 3, 270, 8, 2, 176, 3, 1, 89, 0,
    8, 566, 1, 38, 127, 6, 42, 345, 1, 42, 46, 183, 658, 0, 129, 8, 3, 75, 31, 4, 42, 24, 66, 41, 25, 9, 0, 2, 32, 79,
    76, 9, 337, 33, 10, 31, 0, 103, 292, 0, 192, 10, 47, 238, 63, 60, 121, 52, 29, 97, 5, 43, 408, 0, 49, 57, 37, 0,
    47, 141, 0, 30, 0, 6, 49, 560, 711, 250, 11, 248, 75, 246, 22, 27, 4, 17, 8, 65, 25, 156, 245, 149, 141, 46, 0,
    280, 4, 413, 166, 199, 0, 60, 0, 0, 946, 20, 25, 1, 329, 1, 287, 79, 937, 57, 461, 25, 2, 171, 35, 958, 1, 1128,
    60, 2, 908, 41, 341, 4, 276, 415, 1236, 81, 1522, 1142, 462, 999, 18, 0, 164, 42, 40, 159, 0, 0, 27, 522, 373, 553,
    79, 91, 1155, 12, 498, 26, 144, 315, 89, 915, 6, 41, 41, 200, 534, 532, 18, 2, 82, 397, 146, 11, 211, 4, 11, 0, 9,
    46, 52, 14, 208, 1, 9, 3272, 1396, 5, 12, 2302, 118, 31, 350, 167, 136, 3, 70, 0, 23, 302, 497, 4040, 2, 0, 232,
    42, 494, 3, 157, 140, 5011, 5791, 339, 0, 3301, 371, 1, 421, 139, 119, 64, 806, 2087,
]), text: "\
    milivatiomégaoctetftpoundデシリットルМНgunterschain㎠сек\
    squareinchдециметранеделюsiderealmonth纳秒microgm㍱thsd\
    nounitmicromicrofaradkilometrokmtrГрcubicyard華氏度nœud\
    mikrogrammnanosekundenмиллиграммацельсийгектаровgalphミリリットルbasispoint\
    кельвинseemeilegramcalorieмикрометратмосфера㎜lunarmonthdécimètre\
    quadratmillimeterukgillrecthmsdiatlndrpsgrammolecule\
    ussurveyfootmillimètreкгц㍶%fscubicospceswinegallon\
    месяцаメートルлюменqrtфунтаinchlb英亩°kelvin\
    ビットштукиквадратныйussurveymilemicrómetro㍺liquidounce釐米\
    surveychainатмосферsièclejahren㎾angulardegreegmfcúbico\
    пф平方キロメートルcalendaryearzentilitern㏄livre平米surveyfeet\
    liquidoузелmuonmassマイクログラムstepmikroliterМАrecord\
    bshsurveyorslinkккалmrdметрыpowerfactorcúbicacyd\
    pouceнанометрыboilerhorsepower公斤цельсияtonrefhkacfmukbushel\
    waterhorsepowerchevalmarineleague㏀siderealyearlnkpoundsforcemessage\
    hectómetrorftМВmesesftwcushundredweightcbfНм\
    мкаマイクロシーベルトoocystлитр攝氏度lbsfデシベル㎌\
    dezimeternrpms㎏mégajoulebritishthermalunitbrpeck㎓ミリグラム\
    decilitroампераtéraoctetsquarefeetキロジュールmilliamperestundenkiloélectronvolteshp\
    surveyftelectrichorsepowerштукаrevolucióngrado匁centígrado赫\
    usthermrecsustbspmillisekundenМлukgallonkmhr噸\
    平方毫米°dayscヘクトパスカルdegnmillisecondecarrépersonyearмкф\
    minuto液体盎司dysГПаcubickilometre㎬squarearcminградус\
    %obscмкскилограммов㎙degréдл米メガパスカル\
    分钟hectareadegreesn立方センチメートルdegreescentigradeキロジュールмоль平方公尺\
    hektarkilómetroélectronvoltミリアンペアlíquidosegundosurveyyardкНм\
    液量盎司cúbicasкилокалорияatmsapothecaryounceyardarmtjulio\
    usgillstkgrnsднейкилобайтаprinterspointмиллилитрыchevaux\
    ㎩минутуnanosecondeлетrackunitstbocpoiseсекунды\
    deziliter平方公里㏃cbmhgalóncwtsмоляtorrs\
    ㏌жидкиеstück周usquartatmósferaчасовгигабайт\
    acreftkilocaloria微米гаоборотовonzmanmonthmikrometer\
    cubicfeet磅squaremillimetredeltabtuбкoztrppkdege\
    г㎦ボルトcablelengthкельвинаオンスcentímetro千卡\
    gln立方米мвтчlbfinfaradio牛英寸degreet\
    гбgigawattheureлмftkipcbmsknotenバイトcucharada\
    carréspor华氏度㎰㎑分升ahrscircmil\
    マイルjulianyearфунтовmégahertzклノットtablespangularminute\
    ㎭inchhgpferdestarke摩尔grammolemilimetroметракиловатта\
    モルsiderealhoursurveyacreмилиmicrómetrowattheurepercкалория\
    миллиграммгектарgallonenдмпроцент卡cuadradosニュートン\
    мгцfoodcalorieмкгzollкбитmikrosekundenкомampsecond\
    moissiderealdaygregorianyearlitroseamileflüssigunzenмин㎪\
    радианprobrgalloncubicmile兆瓦мНbrbarrelpercnt\
    ナノメートルтлdegdaysfkipfootmnthshippingtonpfundгигабайта\
    паскалейsennightlbmslightsecondpoundsterlingstatutemilesqmtrtonneforce\
    whsмикрограммаkmphrcumilegalcupквтчsqfootkilowatthr\
    бараcarré千瓦ukhundredweightгаллонаcaloríaдюймаmillimètre\
    киловаттlmtrmetriccup毫安cubicmetredegreese千克шт\
    децибелボルトdlrлdécamètreqrграммаkubikmetern\
    市两ntusdozstagepetroleumbarrelギガヘルツflbarrel立方メートル\
    téraoctetфутамиллиметрыキロバイトimperialbushelsecajahrpks\
    rightangle毫克シーベルトcordfootアンペアgramsforceгаллоновбита\
    футовdthsнедельbns英里douzaine公里liquide\
    nanomètreimppt㎢時間ozflañodíanmls\
    坪㎆年マイクロメートルgpcdimpgallonmètrebakersdozen\
    нанометрmlnimperialpeckpelsメガワット㏉cúbicasмг\
    fathнмminutenpixkubikzentimetermcemicromètrestück\
    sqmetrewhrsмкм焦uspt兆瓦时унцийжидких\
    metrichorsepowerビット公顷毫秒hectáreaметровvoltampヤード\
    moonmassатмосферыdutzenddrypintметрbarrilesgrammдюйм\
    organismlightdayリットルлитры平方メートルmégawattheurenauticalleagueftlambert\
    bdfeetbrhundredweightмГцapothecarypoundмГрмва㏛грей\
    sqkmscystкнベクレルмбитmegawattstundeキロバイトlinft\
    焦耳mètrehouseholdpuffгектарамиляфlíquido\
    кмonzaギガバイトdegreest比特cuydstrozlunarmass\
    anskilomètreunzenhektoliternearthmasstnesinstructioninchwc\
    pfusгбитquadratzentimeterlibraミリメートルfreighttonньютонzentimetern\
    фарадsquarearcsecsqmeterdecímetroimperialbarrelМтcgrtblsps\
    rbblfthminchesh2owinebottlemonatekntatmósfera海里\
    ozadegreew立方厘米кубическиймолейmina立方公尺cols\
    месяцевppvkilogramm公升デシベルcubicdecimetreкилокалориисантиметров\
    マイクロシーベルトマイクロ秒astronomicalunitmégajoulepiesquarecentimetreмесvehicle\
    килобайтftcandlemetricteaspoonоборотаincheshgатмsqydsпа\
    ntruпаскальdwtsкилограммpersonhourdécilitreграммтонн\
    kubikdezimetermégaoctetkalorieマイクログラムprozentгцlíquidagigohm\
    зивертадециметрыдюймklickparintfootimperialtonsolarradii\
    quadratkilometersemanahhdsкулоновworkhour㍴nautmileギガバイト\
    километраfiber市里igaldegcentkgforceesslöffelkilocaloría\
    iwgгигабайтワットlnft千牛pferdestärkenmilliamperestundeкд\
    tonrefмиллиграммовмаセンチメートルuktonдюймовgalonesocta\
    wattstundeмикрометрымОммСмramsdenschainannée㍷デシリットル\
    лкキロワット㎴килокалорийsurveymile小时writekubikmillimeter\
    ミリシーベルトtroygrainhercio㎂internationalfeetканделамегаватта摄氏度\
    граммыbrflozthermochemicalcalorie週間caloríamsgфутmégaélectronvolt\
    liquidpintukptdegreenzentiliter毫摩尔inshg盎司平方米\
    ㎼revoluciónオームнеделяcubicfootквтбитcstoke\
    МПаimperialgillジュールbarrilкилометрыusfthoracentennia\
    nanosekundeбарdíaélectronvoltdécilitreキロワット時persondayлитров\
    микрограммов公克кмоль吨usqtмиллисекундмикрограммыgrn\
    lbforce㏁バイトварpxsassaytonbrtonnrt\
    ㎞процентаmilisegundoкулонаmilligrammlkshenrioузлов\
    英尺安sunmassvoltamperereactive分米gigahercioinchlbfbfpd\
    bcpdregistertondecibelioквадратных千瓦时oncesпаскаляtag\
    milivoltioа%hkwatthourimpflozusteaspoonбеккерельbspl\
    añoзиверт千伏térawattheurebrgillmeileжидкостныеdécigramme\
    jupitermassnanomètrevatiommstbмДжмегабайтагПананометра\
    siderealminutefldramimperialfluidouncepourcent日вольтmanhrkilojulio\
    молейкпаキロメートルsolarluminosity分鐘байтпроцентов分\
    mégawattcubicmillimetreioミリグラム㎡sqmtppmsqtr\
    ㎱cuadradasusfoot安培パーセント市尺coloniespferdestaerke\
    ㏐週граммовケルビンラジアンliquidbarrelсуткиcol\
    usbushel㎧миллиметрамачcubicdecimetermikrometernmillisekundeсекунда\
    パスカルmiligramo卡路里centígradoppbsmetriccaratmégahertzwoche\
    watthrМс㎶kiloherciocúbicossqftsсименсdécimètre\
    furмиллиграммыahsケルビンlbmolscubickilometer小時stunden\
    kilogramoвольтаkgwtваммсантиметрымквкдж\
    meternmnths牛顿kgrмкалkilowattstundennanómetro千焦\
    ukqtgrosstonггцatmosferaamuskwhrs㎄㎵\
    tonrefrigerationdécamètredegreecentigradelighthourgunterslinkкилокалорийcstsseconde\
    hectolitroтрадианаbrquartвтpaxmilaftwg\
    厘米circularmil瓦时месяцcelsiusdegreeтонныhectáreaガロン\
    мкмольkilovationanómetroгвтintfeetградуса㏖metrictablespoon\
    киловольтаblpdtrnкулонleapyearmonatenukquartдб\
    ома弧度radiángalonkilocaloríahectomètreblnuspeck\
    amperiomicrosecondeчасагенриватта㎘sqfeethektoliter\
    开尔文kubikmeterdznsquarefoot㎋mechanicalhorsepowerevtdecímetro\
    радunzeセンチリットルджоулейнанометров%satwochenнс\
    microsegundoampereseconddezimetermcgm㎷минутаmegavatioenzymeunit\
    centimètreмВтлюксавsquaremeter°сmonatパーセント\
    兆帕㏊сименсаtblspnsラジアン㎚㎫ozts\
    squaremillimetertagen㎣ミリ秒миллисекундуСкельвиновustsp\
    piedcuadradasurveyfootsqms微克sunradiusгкалгдж\
    центнер㎗киловольтatmosimperialflozqkmohmiolandmile\
    wattstundenfootlbfuuf千米centilitroджоуль兆焦dryquart\
    standardgravityкалорийナノ秒жидкаяsekundenмегаваттминутыМм\
    год亩revolucioneswrtspnsц伏cufeet\
    sqinchртtroyozbtuhrsekundebohrradiusamperestundeumdrehung\
    星期pferdestaerken㎛amphrлюкс公吨カロリーдециметров\
    millauspinttonsforceukpinttechnicalatmospherekilovoltioкубмиллилитра\
    минуткалорииkilowattheure°daysfcfussqmtsсекундuston\
    kilowattstunde天seemeilenденьлюменов公分pcntfahrenheitdegree\
    usflozкилометр㎝sporeчаскалnoeudцельсий\
    キロパスカルupm時㎉чqtls微升netton\
    мегабайтаcubica加仑млsqmilepferdestärke°celsiuslbmoles\
    msgs貫微秒калорийjourheurekilokalorienozav\
    culombio㎍毫升ussurveyfeetdécibelusfeetтеслабайта\
    герцаairmileджоулеймзв液量オンスpce㎀毫瓦\
    usfluidouncezentimeterlargecalorieメガワットflozs升imperialquartна\
    обgalóncentimètreメガヘルツачдюймаkipfeetмиллиметр\
    inhabitantkaloriencúbicaцентнеровмегабайтградусовtérawattheureinchh2o\
    ㎎ukflozdegréhectómetroインチflüssigunzeacreinchджоуля\
    унцияグラム兆赫兹degreeestrokeキロボルトヘクトパスカルгерц\
    degreeswзвpersonmonthusacrecuinchfibrevehтб\
    микрограммトン平方センチメートルквcubiccentimetremiliamperioгрейм\
    rowмВキロパスカル吉瓦суток㎻ギガヘルツcuadrado\
    cumtrгнメガパスカルсмdécibelsquaremetreмкСмом\
    килограммыusgalloncubiccentimeter㎐usmile㎕㎟dezilitern\
    fthliquidaメガバイトprotonmassµµfmegajulioдняфунт\
    liquidgalloncucharaditaアンペアavoirdupoisounce毫伏平方千米cubicinchкубического\
    mikrosekundeунцииstundenudoshtondezibeldrygallonммоль\
    кг市斤Смinternationalunitктlightminuteамперbrls\
    stundenkilometerжидкостнаяicfmradianesквадратныйsquaremiletropicalyear千欧\
    мкзв欧公頃ミリシーベルトМгmillimicronунцийcelsiusheatunit\
    мбキログラムグラムгрquadratmeterniuschsknts\
    дециметрkiloélectronvoltdocenaваттcubicasbdfootcubicmillimeter字节\
    ㏈жидкостныхavoirdupoispoundбайтengineerschainsynodicmonthcúbicokilogramcalorie\
    solarradius分贝стдюймовgreatgrossfnusfootlbinternationalfoot\
    люменакилометровsquarecentimetermililitro%elbigpointdegaцентнера\
    ньютонаmillimeternbrakehorsepowerarpentlin㎒столбавтчcordfeet\
    ㎥литраimperialgalloncbftキロヘルツtonforcecapcentigrado\
    brpint㎽cubicmeter㎈сантиметрsqyardjahretour\
    centimetroкаumdrehungensolaryearセンチмиллисекундымикрометраsmallcalorie\
    gigawattstundelíquidaimpqtktascftnanosegundoбайта㎿\
    kilómetrouscupdécigrammeпаскалейднейvoltiomesメガバイト\
    ヤードcommonyearМДжmilímetroヘクタール㏓shorthundredweightcucm\
    lyrs毫安时сdrybarrelsquarekilometre公噸longhundredweightgramo\
    mégaélectronvoltbinarydigitmicrogramo㏅squaredegree㎁миллилитрcukm\
    гигабайта㎊квадратногоangularsecondmikroliternキロリットルртутногомиль\
    кубическийteelöffel兆赫キログラムgigawattstundenнфkilomètreusdollar\
    瓦特pferdestärkenузлаヘルツгода㎸килобайтメガヘルツ\
    千帕squarekilometercubesмсmeilencaloriatnsмиллиметров\
    liternstandardatmospheremicromètreliquidquartтоннаcúbicosシーベルト㎹\
    centímetroджapscrupleftaqdegdayscсекундуozfinmetrictonne\
    厘升キロボルトspm°fahrenheitнеделиustablespoonква欧姆\
    siècleмегабайтbls赫兹㎖mégawattprs平方厘米\
    ㎔microlitrodegw㎲ampturnмвармиллилитровmégapascal\
    галлонフィートКМВткилограммаtblsinterruptмкл\
    amperestunden纳米dobsonunit百帕сутmetroジュール秒\
    кбдецибела帕斯卡㏝milímetro㎺ベクレルmegahercio\
    千赫cubedidotpoint㏜gigavatiogalloneoilbarrelквар\
    公尺ポンドhectomètreinozfpoundssterlingkilometernkilogrammole㎅\
    evtscircularinchоборотfuß㍳Вmanyear㎇\
    luxestexpointradiánelectronmasscudmштукcarrésread\
    pulgadakilokalorieкВindividualreamurкубических㎳teaspn\
    mégawattheurebtuphфарадаannéeミリアンペアガロンmegawattstundenキロカロリー\
    帕diopesslöffelsemainetbspnssqdegtoneladaмПа\
    千赫兹ньютоновкилобайтасантиметраneutronmassdeuteronmass市寸grt\
    umindtnsquareyardflüssigunzeн瓦ftcdsiderealsecond\
    brbushel毫米degtquadratmeterdlrsrefrigerationtonmlnspferdestärke\
    ㎤克centennium㎃ポンドimperialpintdegphhektopascal\
    パスカルmégapascaltneteelöffeldeltajмиллисекундамикрометровМОм\
    cfmscubicofluiddram伏特tonnenflüssigunzenpostscriptpointsurveyorschain",
bounds: &[
    0, 9, 19, 26, 44, 48, 60, 63, 69, 79, 97, 109, 122, 128, 135, 138, 142, 148, 163, 172, 176, 180, 189, 198, 203,
    213, 225, 247, 261, 277, 282, 300, 310, 324, 332, 343, 361, 379, 382, 392, 405, 422, 428, 431, 435, 438, 441, 445,
    457, 469, 481, 487, 490, 493, 500, 504, 514, 526, 538, 548, 551, 561, 567, 573, 581, 590, 600, 620, 632, 643, 646,
    657, 663, 674, 690, 697, 703, 706, 719, 722, 730, 734, 758, 770, 781, 784, 789, 795, 805, 812, 820, 828, 852, 856,
    866, 870, 876, 879, 892, 900, 903, 913, 924, 931, 934, 939, 957, 973, 979, 993, 1000, 1005, 1013, 1028, 1034, 1046,
    1049, 1061, 1064, 1075, 1082, 1094, 1097, 1101, 1106, 1110, 1125, 1128, 1132, 1138, 1168, 1174, 1182, 1191, 1195,
    1213, 1216, 1226, 1230, 1233, 1243, 1261, 1267, 1270, 1288, 1297, 1309, 1320, 1330, 1348, 1366, 1383, 1387, 1395,
    1413, 1423, 1435, 1440, 1443, 1454, 1457, 1464, 1468, 1474, 1487, 1491, 1499, 1503, 1506, 1518, 1525, 1549, 1553,
    1565, 1572, 1582, 1588, 1594, 1606, 1609, 1615, 1629, 1632, 1644, 1656, 1661, 1667, 1689, 1692, 1699, 1703, 1706,
    1724, 1730, 1738, 1746, 1773, 1790, 1811, 1819, 1831, 1837, 1848, 1861, 1879, 1887, 1894, 1904, 1910, 1922, 1930,
    1952, 1956, 1971, 1976, 1979, 1984, 1990, 1993, 1997, 2007, 2027, 2040, 2060, 2067, 2070, 2082, 2093, 2099, 2107,
    2111, 2117, 2131, 2140, 2152, 2155, 2159, 2165, 2169, 2177, 2182, 2185, 2197, 2203, 2206, 2213, 2224, 2234, 2250,
    2256, 2267, 2273, 2277, 2293, 2296, 2304, 2314, 2323, 2326, 2342, 2350, 2354, 2358, 2361, 2365, 2367, 2370, 2379,
    2390, 2406, 2415, 2426, 2432, 2435, 2444, 2452, 2457, 2464, 2467, 2473, 2480, 2484, 2497, 2501, 2506, 2510, 2516,
    2528, 2537, 2544, 2547, 2556, 2559, 2562, 2568, 2572, 2579, 2588, 2598, 2610, 2621, 2625, 2634, 2641, 2654, 2657,
    2663, 2675, 2681, 2689, 2698, 2708, 2726, 2732, 2744, 2754, 2762, 2774, 2783, 2787, 2801, 2821, 2833, 2841, 2845,
    2859, 2862, 2871, 2886, 2892, 2903, 2909, 2913, 2921, 2934, 2940, 2949, 2953, 2964, 2977, 2982, 2989, 3003, 3009,
    3012, 3024, 3027, 3035, 3044, 3050, 3054, 3062, 3068, 3086, 3090, 3098, 3105, 3109, 3120, 3125, 3143, 3159, 3167,
    3171, 3182, 3195, 3206, 3211, 3221, 3224, 3246, 3251, 3255, 3263, 3271, 3277, 3287, 3295, 3301, 3307, 3322, 3336,
    3344, 3354, 3365, 3381, 3385, 3394, 3400, 3410, 3418, 3424, 3428, 3442, 3454, 3457, 3459, 3470, 3472, 3484, 3495,
    3501, 3505, 3509, 3513, 3528, 3549, 3557, 3575, 3585, 3593, 3613, 3628, 3642, 3646, 3650, 3653, 3663, 3669, 3687,
    3695, 3710, 3720, 3736, 3744, 3754, 3758, 3770, 3773, 3779, 3787, 3793, 3800, 3810, 3815, 3818, 3824, 3828, 3833,
    3837, 3841, 3844, 3847, 3850, 3874, 3878, 3887, 3893, 3904, 3920, 3923, 3935, 3939, 3954, 3957, 3966, 3970, 3974,
    3978, 3985, 3988, 4003, 4006, 4018, 4025, 4032, 4036, 4042, 4045, 4049, 4058, 4070, 4082, 4098, 4110, 4116, 4122,
    4132, 4144, 4151, 4163, 4171, 4189, 4196, 4203, 4211, 4219, 4224, 4232, 4240, 4248, 4260, 4270, 4288, 4302, 4316,
    4325, 4331, 4346, 4352, 4367, 4373, 4379, 4382, 4390, 4395, 4399, 4403, 4418, 4426, 4440, 4458, 4463, 4469, 4476,
    4485, 4489, 4503, 4511, 4513, 4522, 4526, 4530, 4545, 4553, 4559, 4564, 4568, 4577, 4580, 4591, 4596, 4607, 4616,
    4620, 4631, 4637, 4641, 4649, 4666, 4671, 4689, 4699, 4711, 4722, 4732, 4744, 4751, 4762, 4776, 4780, 4783, 4789,
    4793, 4797, 4806, 4816, 4822, 4825, 4835, 4841, 4844, 4851, 4863, 4883, 4895, 4899, 4911, 4915, 4929, 4932, 4941,
    4947, 4959, 4973, 4995, 5017, 5044, 5059, 5075, 5086, 5089, 5105, 5111, 5118, 5136, 5144, 5158, 5172, 5180, 5186,
    5191, 5195, 5199, 5213, 5217, 5235, 5245, 5255, 5265, 5273, 5287, 5298, 5305, 5326, 5333, 5337, 5346, 5352, 5366,
    5384, 5394, 5399, 5402, 5409, 5420, 5430, 5446, 5452, 5456, 5470, 5478, 5481, 5489, 5513, 5531, 5536, 5542, 5546,
    5553, 5560, 5571, 5584, 5587, 5605, 5614, 5618, 5624, 5639, 5656, 5660, 5666, 5690, 5694, 5715, 5720, 5732, 5739,
    5743, 5753, 5773, 5779, 5785, 5798, 5804, 5807, 5828, 5832, 5847, 5850, 5874, 5884, 5890, 5895, 5910, 5931, 5940,
    5946, 5949, 5966, 5980, 5998, 6007, 6019, 6025, 6046, 6052, 6061, 6064, 6070, 6090, 6100, 6104, 6111, 6121, 6130,
    6135, 6141, 6150, 6153, 6164, 6173, 6185, 6194, 6200, 6206, 6212, 6218, 6230, 6245, 6251, 6269, 6273, 6277, 6286,
    6297, 6303, 6308, 6322, 6333, 6351, 6360, 6372, 6396, 6402, 6412, 6415, 6419, 6441, 6463, 6466, 6473, 6476, 6485,
    6491, 6494, 6502, 6507, 6510, 6513, 6529, 6540, 6552, 6562, 6565, 6571, 6581, 6587, 6590, 6597, 6615, 6621, 6631,
    6638, 6642, 6646, 6657, 6666, 6686, 6695, 6700, 6714, 6717, 6727, 6729, 6731, 6740, 6747, 6757, 6775, 6779, 6783,
    6795, 6801, 6816, 6822, 6827, 6847, 6858, 6869, 6880, 6885, 6890, 6896, 6916, 6922, 6940, 6954, 6960, 6978, 6986,
    6989, 6999, 7004, 7013, 7023, 7029, 7047, 7062, 7068, 7076, 7094, 7097, 7106, 7121, 7123, 7138, 7141, 7145, 7149,
    7152, 7155, 7164, 7170, 7176, 7191, 7197, 7205, 7218, 7221, 7224, 7238, 7250, 7265, 7277, 7287, 7290, 7298, 7301,
    7321, 7327, 7341, 7352, 7364, 7378, 7393, 7402, 7411, 7423, 7427, 7438, 7448, 7453, 7459, 7463, 7466, 7476, 7485,
    7490, 7502, 7513, 7516, 7538, 7541, 7556, 7562, 7576, 7582, 7589, 7598, 7610, 7614, 7618, 7622, 7642, 7648, 7654,
    7660, 7665, 7671, 7674, 7682, 7697, 7707, 7713, 7717, 7725, 7731, 7740, 7744, 7749, 7752, 7755, 7771, 7784, 7800,
    7809, 7820, 7842, 7846, 7853, 7863, 7865, 7879, 7886, 7890, 7893, 7897, 7901, 7907, 7918, 7924, 7934, 7947, 7957,
    7966, 7975, 7987, 7996, 8007, 8013, 8020, 8034, 8037, 8053, 8073, 8077, 8080, 8090, 8098, 8105, 8112, 8116, 8122,
    8128, 8136, 8141, 8153, 8165, 8168, 8174, 8181, 8193, 8201, 8211, 8221, 8224, 8230, 8240, 8249, 8259, 8262, 8272,
    8275, 8295, 8298, 8308, 8314, 8318, 8339, 8355, 8375, 8379, 8385, 8389, 8401, 8413, 8422, 8426, 8429, 8441, 8450,
    8460, 8471, 8477, 8487, 8489, 8500, 8504, 8509, 8527, 8533, 8536, 8550, 8557, 8569, 8572, 8575, 8579, 8595, 8600,
    8603, 8612, 8636, 8638, 8656, 8661, 8665, 8673, 8683, 8687, 8693, 8702, 8710, 8716, 8730, 8733, 8751, 8756, 8768,
    8771, 8776, 8784, 8795, 8802, 8805, 8811, 8821, 8833, 8839, 8847, 8862, 8878, 8887, 8899, 8907, 8923, 8935, 8939,
    8945, 8948, 8960, 8962, 8967, 8969, 8972, 8978, 8984, 8988, 8994, 8999, 9006, 9016, 9028, 9037, 9043, 9057, 9060,
    9065, 9073, 9079, 9091, 9111, 9116, 9122, 9131, 9137, 9156, 9166, 9172, 9192, 9202, 9216, 9229, 9236, 9240, 9245,
    9257, 9262, 9276, 9279, 9288, 9296, 9310, 9316, 9320, 9336, 9342, 9358, 9361, 9366, 9372, 9378, 9383, 9399, 9417,
    9420, 9423, 9426, 9428, 9432, 9438, 9444, 9462, 9468, 9474, 9478, 9484, 9498, 9507, 9514, 9518, 9521, 9527, 9541,
    9545, 9550, 9562, 9566, 9574, 9577, 9583, 9595, 9603, 9609, 9619, 9629, 9639, 9646, 9660, 9666, 9681, 9684, 9687,
    9693, 9705, 9715, 9727, 9745, 9750, 9753, 9766, 9770, 9774, 9781, 9793, 9808, 9812, 9824, 9831, 9849, 9859, 9867,
    9875, 9893, 9909, 9925, 9939, 9946, 9949, 9955, 9961, 9972, 9981, 9993, 10001, 10013, 10023, 10032, 10041, 10048,
    10054, 10072, 10093, 10101, 10109, 10113, 10124, 10130, 10136, 10141, 10144, 10148, 10168, 10174, 10201, 10205,
    10220, 10231, 10241, 10243, 10246, 10250, 10271, 10277, 10287, 10290, 10305, 10313, 10318, 10322, 10346, 10350,
    10359, 10370, 10378, 10382, 10402, 10410, 10425, 10428, 10434, 10437, 10440, 10450, 10453, 10460, 10475, 10485,
    10490, 10499, 10505, 10513, 10525, 10536, 10548, 10564, 10570, 10582, 10591, 10613, 10625, 10635, 10641, 10645,
    10650, 10657, 10666, 10676, 10680, 10686, 10690, 10707, 10711, 10722, 10732, 10736, 10752, 10772, 10776, 10784,
    10806, 10816, 10828, 10834, 10842, 10845, 10851, 10875, 10879, 10890, 10900, 10915, 10919, 10937, 10949, 10953,
    10966, 10969, 10972, 10976, 10992, 11010, 11016, 11024, 11031, 11037, 11052, 11058, 11061, 11081, 11097, 11107,
    11121, 11133, 11140, 11155, 11166, 11172, 11176, 11190, 11200, 11204, 11210, 11227, 11239, 11259, 11275, 11284,
    11287, 11295, 11299, 11315, 11329, 11340, 11355, 11364, 11367, 11379, 11385, 11393, 11396, 11406, 11420, 11424,
    11439, 11447, 11450, 11460, 11466, 11469, 11479, 11482, 11500, 11506, 11511, 11515, 11525, 11529, 11540, 11549,
    11558, 11582, 11602, 11614, 11628, 11636, 11641, 11645, 11648, 11659, 11671, 11674, 11684, 11689, 11701, 11719,
    11727, 11733, 11736, 11757, 11766, 11776, 11782, 11792, 11807, 11810, 11828, 11832, 11836, 11845, 11847, 11856,
    11871, 11877, 11894, 11899, 11917, 11928, 11938, 11941, 11953, 11956, 11974, 11978, 11998, 12001, 12023, 12036,
    12047, 12065, 12081, 12089, 12111, 12121, 12127, 12142, 12157, 12161, 12171, 12179, 12185, 12199, 12207, 12216,
    12224, 12227, 12243, 12261, 12267, 12282, 12287, 12291, 12297, 12304, 12307, 12329, 12335, 12353, 12364, 12375,
    12385, 12393, 12408, 12411, 12423, 12427, 12436, 12440, 12448, 12462, 12467, 12478, 12484, 12499, 12502, 12514,
    12526, 12538, 12544, 12550, 12558, 12576, 12579, 12585, 12588, 12598, 12601, 12613, 12616, 12626, 12630, 12633,
    12640, 12648, 12670, 12682, 12694, 12706, 12708, 12714, 12734, 12738, 12747, 12753, 12766, 12772, 12782, 12788,
    12794, 12799, 12811, 12814, 12818, 12834, 12843, 12846, 12857, 12860, 12872, 12882, 12888, 12892, 12902, 12905,
    12914, 12921, 12930, 12938, 12944, 12959, 12970, 12975, 12989, 12999, 13011, 13014, 13018, 13030, 13042, 13046,
    13049, 13051, 13058, 13061, 13066, 13074, 13081, 13093, 13097, 13105, 13113, 13117, 13124, 13135, 13139, 13149,
    13155, 13175, 13178, 13184, 13199, 13204, 13216, 13223, 13244, 13256, 13271, 13289, 13292, 13296, 13306, 13313,
    13319, 13324, 13332, 13338, 13347, 13363, 13381, 13401, 13412, 13424, 13430, 13433, 13437, 13440, 13450, 13463,
    13465, 13468, 13472, 13486, 13494, 13500, 13504, 13516, 13520, 13536, 13540, 13553, 13556, 13559, 13569, 13572,
    13581, 13593, 13598, 13609, 13621, 13632, 13635, 13646, 13652, 13676, 13698, 13704, 13708, 13714, 13723, 13729,
    13735, 13748, 13763, 13777,
], words: &[
    0x80a001c, 0x8100085, 0x800029b, 0xc0034, 0x100019, 0x8000111, 0x4b000f, 0x11, 0x8400109, 0xc000f, 0x389,
    0x800039e, 0x80011, 0x8090010, 0xe001a, 0x8000340, 0x8000333, 0x807001f, 0x80f000f, 0x80f000f, 0x20000029,
    0x880010b, 0x1b8, 0x8000161, 0x90010, 0x80011, 0xa0010, 0x25, 0x33, 0x800016f, 0xa0034, 0x800034b, 0x13, 0x160,
    0x80001c4, 0x9000f, 0x2a2, 0xa000f, 0x800039d, 0x80c000f, 0x4a000f, 0x800022c, 0x32e, 0x80001d3, 0x800002e, 0x346,
    0x800005d, 0x8000014, 0x14e, 0x80a000f, 0xf0018, 0x42, 0x3b, 0x8, 0x800032e, 0x8000128, 0x38c, 0xf, 0x26, 0x129,
    0x13e, 0x800029c, 0x115, 0x8000013, 0x84, 0x32e, 0x2, 0x8000156, 0x809000f, 0x59, 0x800012d, 0xb000f, 0x8000111,
    0x2a2, 0x800038e, 0x38b, 0xf001c, 0x8000030, 0x28a, 0x8, 0x7001f, 0x4f000f, 0x800038b, 0xb0034, 0x2c8, 0x800013e,
    0x40000f, 0x14e, 0x80003d0, 0x161, 0x80000c1, 0x90010, 0x800032e, 0x90034, 0x20100012, 0x800032e, 0x136, 0x800010f,
    0xf01c4, 0x345, 0xf, 0x8000333, 0x8, 0x80010b, 0x8000109, 0x8000f, 0x80001e1, 0xf0010, 0x25, 0x80001e8, 0x80f0173,
    0x8000232, 0x80001e2, 0x1df, 0x8000164, 0xf0020, 0x800039a, 0x10f, 0x28b, 0x800032e, 0x80e000f, 0x10a, 0x10001e,
    0x38c, 0x80002bb, 0x8000143, 0x80010a, 0x20000294, 0x90012, 0x9002a, 0x800032e, 0x34, 0x25, 0x800028b, 0x3a,
    0x9001f, 0xc000f, 0x8000286, 0xf0010, 0x810001b, 0x80001cb, 0x8000231, 0x110018, 0xa0010, 0x80c0034, 0x12,
    0x8120085, 0x40010a, 0xf001b, 0xa018d, 0x80f0037, 0x80001de, 0x800014e, 0x80001e0, 0x32e, 0x27d, 0x8000030, 0xfd,
    0x8000025, 0x18, 0x80001d4, 0x800032e, 0x8000130, 0xa0011, 0x2000000d, 0x8000228, 0x80002c3, 0x35, 0x4a000f, 0x1bd,
    0xe001a, 0x8000175, 0x80a0011, 0x7, 0x8000396, 0x9001f, 0x800002c, 0x12d, 0x2e, 0x11001a, 0x88f000f, 0x11001a,
    0x8400031, 0x30, 0x800003b, 0x90011, 0xf0010, 0x6000f, 0x8000030, 0xc0034, 0xf, 0x10001a, 0x2c, 0x8000033, 0x175,
    0x8b000f, 0x25, 0xf001b, 0x14, 0x40000f, 0x33, 0x80f000f, 0x8000037, 0xa0012, 0x80003d0, 0x8000011, 0x8000151,
    0x200f0294, 0x12d, 0x8, 0xf01c4, 0x80002a2, 0x8000146, 0x800010b, 0xf, 0x800001b, 0x800012c, 0x32e, 0x8000142,
    0x2e, 0xf0085, 0x80000f1, 0xa0034, 0x1df, 0x1a, 0x2c, 0x8080011, 0x38b, 0x800009f, 0x80001f5, 0x80b02dc, 0x11,
    0xc0034, 0x4f000f, 0x28, 0x80002cd, 0x128, 0x8000143, 0x14, 0x80002a5, 0x109, 0x3d0, 0x32e, 0x389, 0x8000129,
    0x80002a2, 0x2d, 0x110085, 0x800011f, 0x80f01c4, 0x9000f, 0x33, 0x27d, 0x140, 0x8000395, 0x9000f, 0x80010a, 0x13e,
    0x84a000f, 0x80001cb, 0x28, 0x8000146, 0x34a, 0x8000175, 0x10, 0x8f000f, 0x1e, 0x8000163, 0x13, 0x140, 0x80b000f,
    0xf01c4, 0x128, 0x80000f, 0x1001c0, 0x800029c, 0x800001f, 0x19, 0x109, 0x175, 0x110085, 0x81101c0, 0x26, 0x800029e,
    0x880000f, 0x161, 0x85, 0x80000d1, 0x7, 0x0, 0x1b8, 0x70011, 0xf0018, 0xc0034, 0x800018d, 0x800011a, 0x10c,
    0x8000397, 0x13e, 0x100018, 0x1d, 0x161, 0x8000130, 0x8000031, 0x16, 0x80002b5, 0x1df, 0x14, 0x8000014, 0x80a000f,
    0xf, 0xf001c, 0x14, 0x80003a1, 0x8000158, 0x10c, 0x809000f, 0x80001c0, 0x800003b, 0x1c4, 0xa0010, 0x33, 0x128,
    0xc000f, 0x3b, 0x1c4, 0x7, 0x19, 0x100018, 0x80f01c4, 0x90010, 0x109, 0xf0084, 0x90011, 0xf0020, 0x800018e, 0x38c,
    0x80003a0, 0x8000398, 0x8000034, 0x8000160, 0x12d, 0x2c, 0xf001a, 0x16, 0x0, 0x8000228, 0x880010c, 0x10001c,
    0xa0019, 0x800023c, 0x800003b, 0x8000f, 0x23, 0x80001be, 0x29e, 0x800038c, 0x8000126, 0x305, 0x110085, 0x1a,
    0x8000389, 0x800013e, 0x8000043, 0x311, 0x800010c, 0x840000f, 0x28f, 0x1c0, 0x90010, 0x80002c3, 0x880010c,
    0x80000d6, 0xf01c0, 0x40010a, 0x80f01c0, 0x2a1, 0x7, 0xf001c, 0x8000235, 0x128, 0x80001c4, 0x109, 0x80a000f,
    0xf001c, 0x800000f, 0x80000d3, 0xa0012, 0x880000f, 0x175, 0xf0010, 0x32e, 0x3a, 0x1e, 0x30a, 0x34, 0x80d000f,
    0x3f4, 0x10, 0x80000f, 0x3b3, 0x8000075, 0x8000338, 0x2e, 0x8000132, 0x110018, 0x8000133, 0x80000f, 0x8120085,
    0x10a, 0xa000f, 0xf0085, 0x8000232, 0x8000032, 0x38b, 0x137, 0x800027f, 0xa0010, 0x2a, 0x124, 0x12, 0x28a, 0x128,
    0x84, 0x10a, 0x80001d2, 0x389, 0x345, 0x10c, 0x8000338, 0xf000f, 0x80003d0, 0x808000f, 0x800022a, 0x4f000f, 0x2d,
    0x800012d, 0x800038b, 0x800002e, 0x8000160, 0x3ad, 0x100085, 0x38b, 0x9000f, 0x8000170, 0x8000228, 0x800000f,
    0x8000339, 0x8000f, 0x343, 0x8000231, 0x800009b, 0x10001c, 0x29, 0x8, 0xa0010, 0x8000162, 0x8000f, 0x2c, 0x9b,
    0x8b000f, 0x2b9, 0x809000f, 0x32e, 0x840000f, 0x80001c0, 0x9000f, 0x1b, 0x800012a, 0x1001c0, 0x140, 0x3d0,
    0x80001df, 0x84, 0x33, 0xa0011, 0x8000033, 0xf, 0x8000185, 0x10b, 0x8000051, 0x2a2, 0x338, 0x800013a, 0xf, 0x132,
    0x10, 0x109, 0x800032e, 0x8000046, 0x34, 0x34, 0x40000f, 0x81001c0, 0x8000164, 0x8000370, 0x122, 0x8000235,
    0x200a0018, 0x8000147, 0x200a0029, 0x100185, 0x17, 0x29, 0x84f000f, 0x800032e, 0xf0019, 0x28, 0x100084, 0x1001c0,
    0xf0085, 0x800010a, 0x1b, 0x800000f, 0x800032e, 0x800032e, 0x33, 0x10c, 0x1f, 0x80003d0, 0xf000f, 0x8000140,
    0x110085, 0x175, 0x84, 0x880010b, 0x8000146, 0x8000051, 0x38b, 0x80f000f, 0x140, 0xe0034, 0x800004d, 0x8000035,
    0x800032e, 0x80002ba, 0x8000066, 0x110084, 0x4b000f, 0x800013e, 0xa000f, 0x8000126, 0x19, 0xb000f, 0x1f, 0x8400032,
    0x840000f, 0x80c000f, 0x800023c, 0x20100035, 0xb027e, 0x8000130, 0x80001f5, 0x8000162, 0x80002ba, 0x80000e3, 0x38c,
    0x161, 0x80002a2, 0x160, 0x12d, 0x176, 0x8b000f, 0x3, 0x14, 0x8000031, 0x80000f, 0x800032e, 0x38c, 0x333, 0xf0010,
    0x34, 0x3a, 0x88c000f, 0xf01c4, 0xb000f, 0x9002a, 0x90011, 0x800002f, 0x810001b, 0x800010a, 0x84b000f, 0x38c,
    0x800032e, 0xf0085, 0x800036e, 0x80000d2, 0x27d, 0x80002b5, 0x2a2, 0x840010b, 0x1a, 0x8000075, 0x1a, 0x8000148,
    0xf0010, 0x8000393, 0x80c0034, 0x10, 0x35, 0x8c000f, 0x8100085, 0x1c4, 0x90010, 0x3b, 0x18, 0x80003d0, 0x8110020,
    0x2a, 0xc000f, 0x109, 0x80f000f, 0x0, 0x10a, 0x8000236, 0x4b, 0x4f000f, 0x8000389, 0x8000135, 0x1d, 0x8000393,
    0x2a1, 0x8000160, 0x110085, 0xf000f, 0x800032e, 0x3b8, 0x8000228, 0x8000025, 0x80f028a, 0xd1, 0x80f01c4, 0x2ba,
    0x110085, 0x1c, 0x800010a, 0xf0019, 0x1df, 0xa018d, 0x15, 0x80001e7, 0xa0010, 0xa0012, 0xb000f, 0x8000236, 0x109,
    0x128, 0x800017c, 0x1c0, 0x9000f, 0xa0020, 0x200a0021, 0x800015e, 0x800038b, 0xc000f, 0xc0034, 0x27, 0xf001c,
    0x7001e, 0xf01c4, 0x8000156, 0x2d, 0x800032e, 0x8a000f, 0xa002a, 0x8000142, 0x8000018, 0x90012, 0x10a, 0x15,
    0x10001c, 0x25, 0x10, 0x800022d, 0x80001c4, 0x389, 0x80001c4, 0x32e, 0x10a, 0x8100037, 0x800012a, 0x800022a, 0x175,
    0xb0034, 0xa0014, 0x80002b5, 0x140, 0x40000f, 0x9001c, 0x27d, 0x20, 0x389, 0x80010a, 0xf001c, 0x84, 0x80b02dd,
    0x10001a, 0x800022c, 0x1b, 0x132, 0xf000f, 0x800014e, 0x800002d, 0x38e, 0x80011, 0x2a1, 0x800002e, 0x8000037,
    0x80c0034, 0xf01c0, 0x8000394, 0x34, 0x90010, 0x10, 0xf0014, 0x35, 0x8000129, 0xa0011, 0x90010, 0x142, 0x800028b,
    0x100020, 0x85, 0x186, 0x9b, 0x800014b, 0x8000236, 0x125, 0xf000f, 0x3b, 0x80a0011, 0x1d, 0xa0010, 0x10f,
    0x8000024, 0x161, 0x10a, 0x12, 0x800004a, 0x186, 0xc000f, 0x8110018, 0x800029c, 0x80001f1, 0x80001f1, 0x8000125,
    0x800003a, 0x2, 0xf01c0, 0x140, 0x1a, 0x2e, 0x80a001e, 0x12, 0x3b, 0x80f01c0, 0x800022d, 0x8000131, 0x28,
    0x8000263, 0x800038b, 0x2a, 0xf001e, 0x81201c0, 0x800022c, 0x10c, 0x3d0, 0x80c0010, 0x800004f, 0x808000f,
    0x800001c, 0x80001f3, 0xa001b, 0x100085, 0xe001a, 0x8000f, 0x80003a2, 0x800012e, 0x800022d, 0x800003b, 0x2e, 0x1e,
    0x8000393, 0x80f001b, 0x14, 0xf001a, 0xf000f, 0x800004c, 0x2c, 0x85, 0x3b, 0x2c, 0x810001c, 0x88a000f, 0x32e,
    0xa0010, 0x40000f, 0x840000f, 0x800034d, 0x3f4, 0x80011, 0x7, 0x14e, 0x12, 0x3b, 0x3b5, 0x32e, 0x1df, 0x26, 0x389,
    0x10, 0x13, 0x16, 0x8000133, 0x2e, 0x32e, 0x8000136, 0x2c4, 0xa000f, 0xa018d, 0x88c000f, 0x9000f, 0xa0011, 0x11,
    0x1a, 0x80a0010, 0x1c4, 0x8000025, 0x800034e, 0x800014d, 0x100018, 0x389, 0x80001c0, 0x2000000d, 0x9001e,
    0x80f0018, 0x8, 0x840010a, 0x21, 0x80c000f, 0x112, 0xa0010, 0x18d, 0x13, 0x8000078, 0x88f000f, 0x2d, 0x2d,
    0x80f0010, 0x1e, 0x80f028a, 0x185, 0xa000f, 0xb000f, 0x9001e, 0xf001b, 0xf, 0x800038c, 0x19, 0xf0010, 0x1001c6,
    0xf01c0, 0x808000f, 0xf001b, 0x8000229, 0x8000236, 0x110018, 0x80002a2, 0x8000036, 0x80f01c0, 0xf0012, 0x8001e,
    0x1e7, 0x80d000f, 0x25, 0x8000045, 0x800010f, 0xf01c4, 0x80b02dd, 0x8000011, 0x80e0034, 0x35, 0x16, 0x8000229,
    0x1c, 0x32e, 0x8000282, 0x80002bb, 0xb000f, 0x800011a, 0x1c0, 0x38c, 0x80001ba, 0x35, 0x8000033, 0x128, 0x90014,
    0x80f001c, 0x808000f, 0x11001c, 0x10a, 0x30, 0x14, 0x80000d1, 0xf001e, 0x80001f1, 0x346, 0x1d, 0x8000390, 0x38c,
    0x8000229, 0x3a, 0x20, 0x16, 0x16, 0x128, 0x80f01c4, 0x80e000f, 0x345, 0x8000137, 0x8000012, 0x8090011, 0x2d, 0x24,
    0x1c, 0xf0034, 0x40010a, 0xe0034, 0x13, 0x80000f, 0x338, 0x40010a, 0x8001f, 0x80001de, 0x32e, 0x80c000f, 0x16,
    0x140, 0xb0034, 0x1b, 0x8000f, 0x800003b, 0x389, 0x80011, 0x8090011, 0x800018e, 0xc000f, 0x8090010, 0xa001e, 0x2c,
    0x810001c, 0x8000058, 0x80b000f, 0xa001c, 0x27, 0x0, 0x840000f, 0x25, 0x38c, 0x3b, 0x10001a, 0x33, 0x21, 0x8000130,
    0x16, 0x8000f, 0x10001a, 0x8000146, 0x84a000f, 0x2e, 0x8a000f, 0xa0011, 0xa0011, 0x2000000d, 0x13, 0x8000131,
    0x800010a, 0x7, 0x14e, 0x840000f, 0x90010, 0x4b, 0x1101c6, 0x11001b, 0x304, 0xc0034, 0xf001e, 0x80002a2, 0x800022d,
    0x4f000f, 0x8000020, 0x800010c, 0x1c0, 0x800029b, 0x7001f, 0xf000f, 0x80b0034, 0x1b, 0x10001b, 0x8000139, 0x289,
    0x1c4, 0x80011, 0x3d0, 0x11, 0x10001c, 0x2c, 0x2000000d, 0x38b, 0x3b9, 0x27d, 0x32e, 0x8000131, 0x304, 0x1e,
    0x80010a, 0x8400109, 0x3d2, 0x8000146, 0x80001e4, 0x11, 0x80000b8, 0x18d, 0x27d, 0x389, 0x1df, 0x9000f, 0x800018d,
    0x27, 0x35, 0x1c4, 0xc000f, 0x800010c, 0x800012a, 0x28d, 0x800022a, 0x80002a3, 0x80f001e, 0x3, 0xa0034, 0x2c,
    0x1c4, 0x80f01c0, 0x1be, 0x8000065, 0x840000f, 0x11, 0x8000145, 0xf01c0, 0x2e, 0x160, 0x2e, 0x26, 0xb000f,
    0x800003b, 0x80001bb, 0x800012d, 0xf000f, 0xb000f, 0x800032e, 0x2d, 0x1c4, 0x8000161, 0x25, 0xf001a, 0x286, 0x2d,
    0xf01c4, 0x2d, 0x8000304, 0x90034, 0x8000145, 0x100085, 0x8, 0x128, 0xa0034, 0x840010c, 0x1df, 0x8000025,
    0x8000078, 0x800032e, 0x3b1, 0x90011, 0x1c4, 0x800002e, 0x800002d, 0xf01c4, 0x8000140, 0x800001d, 0x90010, 0xa0034,
    0x14e, 0x800003a, 0x14e, 0x23, 0x85, 0x18, 0x8000160, 0x1b, 0xa002a, 0x12d, 0x32e, 0x70012, 0xa001c, 0x800012d,
    0xb000f, 0x80f01c4, 0x10001c, 0x800012d, 0x34, 0x8000229, 0x0, 0x27d, 0x128, 0x80b000f, 0x100018, 0x18d, 0x109,
    0x29e, 0xa000f, 0x800032e, 0x1c4, 0x8, 0x304, 0x100085, 0x30, 0x81201c0, 0x80002ba, 0xa0010, 0x800022d, 0x8000030,
    0x80e000f, 0x109, 0x12d, 0x8000120, 0x1b, 0x140, 0x10, 0x100018, 0x175, 0x800032e, 0xf001e, 0xe001a, 0x18, 0x176,
    0x2a, 0x8000395, 0x8000158, 0x8800109, 0x800032e, 0x32e, 0x120085, 0x90010, 0x35, 0x4b000f, 0x2, 0x88b000f,
    0x80a0012, 0x29, 0xf, 0x800032e, 0xa001e, 0xf001a, 0x11001c, 0x2e, 0x8001c, 0x110018, 0x7, 0x880000f, 0x24,
    0x10001a, 0xb000f, 0x800003a, 0x840000f, 0x20090021, 0x20, 0xf0010, 0x8000128, 0x88b000f, 0x18, 0x8000156, 0x90034,
    0x4a000f, 0xc0034, 0x162, 0x80003d0, 0x100085, 0x80000b4, 0x7001f, 0x810001b, 0x2e, 0x13e, 0x8000128, 0x80000d2,
    0x12, 0x8000140, 0xa001e, 0x4f000f, 0x8800109, 0x3, 0x90011, 0x140, 0x2d, 0x8000161, 0x8000145, 0x3a, 0x8000138,
    0xa0014, 0xf0010, 0x3b2, 0x20000021, 0x8000059, 0x200f0035, 0x8000044, 0x12, 0x8000132, 0x2c3, 0x3d0, 0x8000173,
    0x16, 0x2, 0x840010c, 0x8000399, 0xf0020, 0x9002a, 0x20, 0x33, 0xa002a, 0x2000000d, 0x808000f, 0x140, 0x80001d7,
    0x100085, 0xf0010, 0x10, 0x10, 0x40000f, 0x59, 0x111, 0x8000161, 0xc000f, 0x80f0037, 0x8000338, 0x1c, 0x8, 0x122,
    0x88a000f, 0x85, 0x3a, 0x3d0, 0x800013e, 0x85, 0x800015e, 0x800039d, 0x8, 0x80f01c4, 0x4b, 0x3a, 0x3f1, 0x109,
    0x33f, 0x8000076, 0x800029b, 0x10a, 0x26, 0xf000f, 0x84b000f, 0x80a0034, 0x3b, 0x80000ec, 0x8000030, 0x304, 0x19,
    0xa000f, 0x80001de, 0x80003c4, 0x100018, 0x3f1, 0x1c0, 0x124, 0x80000f, 0x34, 0x8000228, 0x880010a, 0xf0018, 0x28d,
    0x32e, 0x8000025, 0x800022a, 0xa001c, 0x880000f, 0x1c4, 0xb000f, 0x840010b, 0x38b, 0x800027d, 0x80b000f, 0xf0012,
    0x27d, 0x8000399, 0xb000f, 0xa0011, 0x9000f, 0x80001c4, 0x1101c0, 0x80003d0, 0x8000229, 0x8000161, 0x80010a,
    0x8080011, 0x85, 0x10001c, 0x80f000f, 0x800012b, 0x80c0010, 0x1a, 0x2e, 0x800001e, 0x38c, 0x100085, 0x10b,
    0x800038b, 0x10001b, 0x80a000f, 0x33, 0x27, 0x8000143, 0x88b000f, 0x8000041, 0xa018d, 0x11, 0x800013b, 0x84f000f,
    0x35, 0x8000235, 0x8000010, 0x8100037, 0x8000084, 0x8090010, 0x15, 0x8400030, 0x80012, 0xa0034, 0x88f000f,
    0x110085, 0x7001f, 0x2, 0x8000032, 0x90034, 0xf0034, 0x3d2, 0x10c, 0x3, 0xd2, 0x100018, 0xf0010, 0x1101c0, 0x8001f,
    0x80f000f, 0x800030f, 0x1c, 0x1df, 0x161, 0x18, 0x38b, 0xf001e, 0xf0085, 0x100018, 0xf001a, 0x84f000f, 0x8,
    0xa0011, 0x10c, 0x80001c4, 0x145, 0xa000f, 0x34, 0x80002a2, 0x809000f, 0x8000129, 0x35, 0x8, 0x2a, 0x10001e,
    0x80b000f, 0x1b, 0x8000149, 0x80002bb, 0x80001bd, 0x11, 0x800029d, 0x8000035, 0xb0034, 0xf001e, 0x36c, 0x80001b8,
    0x389, 0x8000130, 0xf0185, 0x20, 0x800038e, 0x100085, 0x132, 0x18, 0xa0034, 0x810001c, 0x336, 0x4b000f, 0x120018,
    0x8090034, 0x8000176, 0x3c, 0x800018f, 0x100186, 0xa0034, 0x810001a, 0x128, 0x10a, 0x20000013, 0x10001c, 0xf0010,
    0x8000130, 0x800032e, 0x90034, 0x18d, 0x8000f, 0x8000178, 0xe001a, 0x2e, 0x800000f, 0x1b, 0x11, 0xf0085, 0x3a,
    0x1a, 0x22, 0x80a000f, 0x7001c, 0x28, 0x8100018, 0xf0018, 0x8, 0x80000f5, 0x2a, 0x811001c, 0x128, 0x8000132,
    0xf0186, 0xf, 0x13e, 0x80e000f, 0x800029d, 0x311, 0xf000f, 0x80f0014, 0xf0085, 0x800032e, 0x800011b, 0x27d, 0x10a,
    0x2f, 0x1e, 0x8000396, 0x110085, 0x27, 0x80000ef, 0x16, 0x80000b3, 0x88c000f, 0x32e, 0x7, 0x800032e, 0x8000109,
    0xf01c4, 0xf001e, 0x800032e, 0x1bc, 0x3, 0xa0011, 0x8000131, 0x81001c0, 0x80001e4, 0x1f, 0x800038b, 0xa0012, 0x128,
    0x1001c0, 0xf01c4, 0x1a, 0x8000372, 0xd1, 0x8000389, 0x8000130, 0x8400030, 0x8000035, 0xa001a, 0xf0018, 0x19,
    0xf0085, 0xb000f, 0x80000b5, 0x80000c2, 0x3b6, 0x125, 0x8000286, 0x304, 0x840010b, 0x12d, 0x19, 0x1c, 0x800036e,
    0x80003a3, 0x8000232, 0xa000f, 0x8000175, 0x40000f, 0x800030a, 0x80001e7, 0x8000343, 0x1df, 0x8b000f, 0x10, 0x38e,
    0xa0012, 0x13e, 0x800022a, 0x8000030, 0xe001a, 0x1a, 0x810001a, 0x35, 0xd2, 0x800001b, 0xa0011, 0x9000f, 0x100020,
    0x8000173, 0x8, 0x800012e, 0x1e, 0x35, 0x12d, 0x80000ec, 0x8000111,
] };
