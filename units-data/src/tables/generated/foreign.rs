// @generated from units-data/definitions by units-data/generator. Do not edit.

use crate::tables::vocabulary::hash::{NameTable, Pilots};

/// The names in other languages: in lower case, except symbols that only their case tells apart.
pub static FOREIGN: NameTable = NameTable { pilots: Pilots(&[
    73, 35, 35, 1, 28, 0, 426, 22, 70, 6, 14, 1, 1, 46, 2, 74, 0, 0, 0, 5, 53, 35, 80, 69, 1, 6, 4, 8, 3, 0, 27, 5, 4,
    72, 0, 0, 9, 71, 204, 3, 32, 130, 133, 68, 0, 2, 4, 8, 27, 210, 20, 1, 3, 13, 7, 114, 4, 43, 13, 150, 3, 3, 2, 0,
    12, 36, 0, 460, 1, 60, 2, 0, 0, 14, 0, 3, 0, 4, 43, 6, 396, 0, 0, 74, 8, 43, 1, 0, 176, 0, 69, 20, 31, 10, 6, 8, 3,
    0, 7, 468, 28, 3, 93, 37, 1, 0, 232, 60, 113, 66, 53, 80, 204, 50, 5, 178, 23, 123, 6, 0, 210, 115, 228, 447, 384,
    340, 0, 8, 0, 215, 32, 482, 65, 0, 259, 0, 4, 121, 6, 58, 17, 23, 704, 47, 72, 13, 9, 27, 13, 3, 21, 13, 5, 149,
    363, 350, 23, 18, 50, 171, 13, 0, 13, 32, 0, 158, 78, 159, 15, 36, 280, 56, 147, 1, 33, 256, 192, 102, 95, 7, 2,
    21, 29, 436, 0, 61, 32, 228, 384, 25, 83, 1, 0, 204, 6, 262, 319, 45, 38, 2, 81, 171, 18, 116, 0, 3, 516, 2, 96,
    41, 6, 57, 3, 65, 178, 20, 36, 0, 299, 1, 106, 625, 1, 228, 34, 34, 90, 6, 237, 5, 886, 11, 958, 178, 29, 0, 6, 43,
    29, 486, 101, 10, 344, 11, 0, 584, 204, 44, 291, 34, 213, 0, 2, 76, 37, 115, 139, 147, 0, 1800, 765, 94, 50, 3,
    439, 171, 854, 304, 6, 188, 11, 659, 317, 789, 1125, 74, 191, 77, 212, 464, 689, 37, 79, 646, 26, 1155, 0, 1552, 0,
    0, 1, 9, 44, 376, 44, 210, 24, 1149, 68, 3, 1193, 60, 308, 0, 63, 1800, 33, 7, 1187, 996, 4, 7, 500, 14, 2051, 9,
    0, 0, 124, 4, 1544, 3, 1945, 22, 3, 3628, 149, 150, 1794, 302, 258, 647, 3112, 48, 24, 50, 1, 10, 915, 203, 192,
    195, 4879, 36, 0, 4, 779, 9, 2437, 515, 238, 0, 1203, 1, 391, 691, 487, 121, 136, 341,
]), text: "\
    centimètremégawattheureмесяцаkubikmeterélectronvoltcpoisebdfootrevoluciones\
    iwgnoeudсименсаnanomètrezentimeterмикрометраthsdккал\
    ミリシーベルトzentiliter星期centígradoumdrehungencentenniummikrogrammnanosekunden\
    миллиграммаbrquart匁㎝degegramsforceкельвинdwts\
    кпа微升pferdestärke纳米usquartcufeetukgill英寸\
    lbforcediabdfeetkilocaloriacentenniaimperialbushelヤードкгц\
    circularmilcubicoslmtroztsukqtлюменгаллонаqrt\
    ベクレルミリグラムmlns立方公尺ビットushundredweightmicrosegundoлк\
    グラムsurveyyardmetrichorsepowerkilowattheureマイクログラムsiècledrpssqmile\
    angulardegree㎋bohrradiusнеделяcalendaryearгигабайт㏄㎄\
    километрачасаnudoмиллиметраmegawattstunde赫兹мкмольmikroliter\
    平方メートルtechnicalatmosphereмилиdécibel卡路里метрыassayton㎫\
    мильвольт㎎㎆mégawattmilliamperestundennanosegundosqfts\
    dznbrflozhektolitercordfeetsiècleнанометраミリグラムqkm\
    grammole平方米МВ摩尔whskiloélectronvoltНмдюймов\
    кмоль㎐киловольтlbsfnauticalleagueatmósferadezimeternrpms\
    mégajoule攝氏度troz毫克㎽平方厘米anspostscriptpoint\
    pferdestärkenгигабайтmicrolitroдецибеладнейдециметрыjuliomicromètre\
    неделю㎰impfloztagemcerevoluciónkubikmeternjulianyear\
    squarefootdecímetrokmhrpcntкВ千克миллисекундаdegn\
    千米ヘクタールcuydsprozentintfootpro毫秒секунда\
    毫安时㏐dobsonunit㎉дециметровkubikdezimeter兆焦degré\
    sekundeнанометрыポンドвольтаpferdestarkeджоульliquidounceватта\
    dlrs英里grtkilómetroftcdsqkmsdegcentфунт\
    wattheuresurveyorslinkквадратныхсекундыatmsimpqtyardaбайт\
    cfmsньютонаbrbarrelozavгцmilliamperestunderightangle市里\
    ㎩帕фарадаunzeインチsurveyacreпаскальcordfoot\
    люксмкфキロボルトмоляcwts㎂quadratmillimetertorrs\
    центнераcubicmillimeterдлfaradiouspintsqmsгигабайта㍺\
    añomicrogramogigavatiodegwvatiosiderealyear公升герц\
    фунтовварinchlbfГПакнпфhektoliterncarrés\
    blnparМтinternationalunitачmikrometernギガヘルツimperialgill\
    tonneforceтоннадецибелштукалитровukbusheltéraoctetahrs\
    цельсийuspt秒ミリリットルкиловаттаギガバイトкиловатт㎑\
    milimetrostundenkilometerминутcircmil兆帕обベクレルバイト\
    inchesh2oгрМВтлитрыbigpointキロメートル平方センチメートル平方公尺\
    díamegajulio盎司㎦prsmegawattstundenbritishthermalunitlyrs\
    percлlunarmassгбит㏀㎗メガパスカルcuadrados\
    ニュートンмгцcúbicosунцийкджsmallcaloriedecibeliolks\
    metrosegundocaloríamégawattметровsunradiusкулоновcuadrado\
    時間inchlbbrgallontexpointkilocaloríacucharadacuadradasmégapascal\
    heure㎢millisekundenатмосфераtérawattheuresqmeter㎔паскалей\
    ktasкилобайтаsolarradiustspnstonsforceoztrcablelengthteelöffel\
    kmphrфарадメートルbtuhrdegreewatmosferacarré㎹\
    千瓦mikrosekundemégaélectronvoltbnsmeileapscruplepferdestärkenджоулей\
    мВкилометр摄氏度cúbico㎖mikrosekundenカロリーナノ秒\
    дбкд㎏henrioсуттеслаштsquareyard\
    mesesквадратныйavoirdupoispoundgalonesминутуметр华氏度тл\
    молейфунтаквар㎲мка百帕デシリットルгрей\
    миллисекундыukgalloncubicyardkilowattstundenгрей欧миллилитрагвт\
    kipfeetцельсияkilogramo微米footlb㍷зивертаdegreest\
    lbmolsмксtagenmégaoctetмкСмimperialpeckteelöffelkilogramm\
    tonnenvoltamptropicalyear瓦килограмм㏉pkscubicdecimetre\
    cubicmillimetrelnkкилометровパーセントkubikzentimeterelectrichorsepowercaloriaсименс\
    millisecondeсантиметраsqmtrкубическогоmrd㎅millimètrevoltamperereactive\
    ㎈monatкубическийmilivatiomilímetromilisegundoussurveyfootmillimicron\
    ㎓месsolaryearデシベルapothecaryounce°celsiusмегабайтliquidquart\
    Мгмиллилитр㎕атмsquarecentimeterпроцентаbrhundredweightannée\
    apothecarypoundmilivoltioмва㏛ustonлюксаusmiledegreesn\
    мбитsquaremeterlinftstandardgravityppmsmètre立方メートルмГр\
    гектараpersondayビットкмkilovatio千赫grosstonhectolitro\
    ㎛zentiliternбайтаヘクトパスカルСftpoundнанометровftlambert\
    tnesstundeラジアンteaspnquadratzentimetercentimètreмиляパーセント\
    ustsp㎪キログラムgunterschainаграммымДжキログラム\
    兆赫兹kilovoltiousfluidounceнфмклgramcaloriekntwatthr\
    décamètreминкилограммаvoltioмегабайтаミリメートルマイクログラムdezimeter\
    недельcubicmeterградусарадианлюменаmillimètreпаскалярад\
    貫umdrehungwoche公噸angularsecondкубический立方厘米ftwg\
    imperialpintцентнерahsincheshgдюймаbasispointпаmetrictonne\
    cubicmilesquaremetreлмftcandlesqmtsppbscelsiusdegreeキロボルト\
    kilogrammoleusfootcubicinchунцийgigohmchsmicromicrofaradsquarekilometer\
    usgillфута㎞imperialtonesslöffel比特miligramogmf\
    ㍶годmégawattheureukhundredweight週микрограммкубическихстолба\
    центнеровтонн㏝btuphкбитfootlbfлитрenzymeunit\
    цampturnrevoluciónnanosekundesynodicmonth千欧センチメートルкилокалорий\
    ㏌unzenaño㎙meternмОммСмannée\
    штукиデシリットルМПаacreftmoonmasskilometromeilenpfund\
    люменовdrypintcstscúbicaarpentlindegtintfeetnœud\
    lbmsбайтаメガパスカルmarineleaguecaloría市斤литраseconde\
    cuadradaukptsquarearcminдециметраimperialgallonдюймбараgalón\
    キロリットルminutoфмГцквтградусов㎀squareinch\
    µµfgrammoleculeatmosキロバイトキロジュール微克公里нанометр\
    surveymilepulgadatroygraincubicawattstundenhoraメガバイトcbmh\
    surveyfeetdécimètreuufukflozamus㎃килограммыкалории\
    華氏度ガロンelectronmasswinegallon千焦マイルmanmonthicfm\
    字节personhourキロワット時pcescommonyearктsurveychaincft\
    миллиграммыgigahercionautmile安培дюймаregistertonмварdegreescentigrade\
    зивертgunterslinkмегаваттаノットcúbicodlrcumtrга\
    usteaspooncubicfeetканделаsquaremillimeterВigalパスカルг\
    оборотовbrtoncelsiusheatunit千伏日tagmikrometerinternationalfeet\
    miliamperiosquarefeetミリシーベルトukpintimperialfluidounceкакилокалорийhectómetro\
    rackunitzentimetern毫米kilokalorieграммsekundenмкзвмач\
    décilitrebrpintатмосферボルトworkhourケルビンгбキロカロリー\
    シーベルトマイクロ秒nrtкал公顷ozfinnanosecondeliquidpint\
    hectomètreштукramsdenschain小时liquidbarrelmes平方公里shorthundredweight\
    cucmsurveyorschainメガワットcubicdecimeterМДж加仑drygallonバイト\
    degreen㎧分贝metriccaratcyd英尺мольtblsps\
    blsiusseamilepouceampsecondlargecalorieliquidgallonppv\
    cúbicas週間граммовtnsstundenimperialflozМАlnft\
    personmonthкилокалорияmcgmpferdestaerkenkalorieсекsquarekilometre克\
    amperestundesennight牛клмс㎚ヘクトパスカル㍳\
    dysдюйм㏊manyearwhrsdegreecentigradelighthourustherm\
    デシベルnettoncircularinchmegavatioмгминутывтusgallon\
    нньютонов厘米brakehorsepoweresslöffelбктонны分钟\
    суткиhectómetroмПаmetrictablespoonearthmassмегаватт市尺knoten\
    squaredegreethermochemicalcalorietrnmégaoctetмбoctafoodcalorieonza\
    омамикрометрradiándegreeswdozs㎷纳秒amperio\
    microsecondeмзвnanómetroimpgallon公克décigrammetablespджоуля\
    troyoztonrefrigeration°kelvinртутногоsqfootマイクロメートルкилокалории㎵\
    МОмкомinchh2oアンペアcarrésбайтгаллонstandardatmosphere\
    микрограммаgregorianyearキロバイトгектаровdegreese市寸degrékilocaloría\
    вmillalightsecondflbarrelpcebshmètreМл\
    tblspnsdeuteronmasslitrocstokepersonyearussurveymile釐米pourcent\
    tlnдециметрsiderealminutedécilitrepiedsiderealhourairmileメガバイト\
    ギガヘルツギガバイトmillisekundeгджnanómetro英亩rmtマイクロシーベルト\
    ohmiodegreeelegalcupmicromètre㎜килограммов千卡tne\
    микрограммыdryquartlonghundredweightmillimeternmililitrouspeckМНdiop\
    Ммmanhrtbls千帕兆瓦时Кsolarradiiсуток\
    兆赫sqinchрт坪миллиграмм平方キロメートルbinarydigitма\
    liternsqyds周protonmassjupitermasspoundsforcekilomètrebarril\
    semanaГрмм毫摩尔centígradomnthsustbsp㎥\
    сантиметровklickミリアンペアcfuskiloherciocarrésolarluminosity㎒\
    мкмчасовlunarmonth公分kiloélectronvoltпроцентkilowatthrjahre\
    グラムhectáreaггцтбpxsграммаwaterhorsepowerélectronvolt\
    時паскалейч赫毫伏grnsjahrenцельсий\
    usfeet公頃キロジュールкулонакалория㎾деньлет\
    jourмолей平方毫米кельвинаculombioмикрометры伏centilitro\
    kntsкваbrgillрадианаднейгенриhectareaмиллиметры\
    muonmassджоулейоборотградус千赫兹usqtкубflozs\
    年звkipfootporuktonmégajoulefathминута\
    tonforcekwatthour兆瓦kalorienкалорийунцияфутbrpeck\
    térawattheureimperialquart㏓galonwattstundemégapascalangularminute吨\
    ㎟libracudmsurveyft立方米мегабайтаキロパスカル海里\
    毫瓦дмcucharaditakwhrssurveyfootseemeilenradianesbrls\
    fahrenheitdegree㎇квмикрограммовキロパスカル卡dutzend㏃\
    fldramdths千牛мкалポンドгектарhektarбеккерель\
    stkсмcúbicapetroleumbarrel㍴километры牛顿миллиметр\
    процентовusdollarsquarecentimetreньютонジュールsiderealsecondммольケルビン\
    миллиметров瓦时cbf亩poundsterlingfluiddramквтчstück\
    атмосферы平方千米升килобайтнасекундメガワットkgwt\
    микрометровмегабайтshtonмкгhercio分секундуdécigramme\
    cubickilometre公吨㎺monatencentimetro㍱decímetro㏁\
    アンペアmnthchevauxキロワットshippingtonquadratmeterфутовミリ秒\
    сантиметрquadratkilometerмесяцmechanicalhorsepowerмлkgforcequadratmeternбит\
    часジュールgalóndocenaкалорий㎸refrigerationtoncubicmetre\
    boilerhorsepower㎬㎠grado毫安decilitro公斤mégahertz\
    centímetroквадратногостinternationalfootgreatgrossмН°сmonate\
    マイクロシーベルトcubickilometerlightminutemikroliternгодаinshgオーム分鐘\
    ㎘小時kilomètreseemeile微秒パスカルМс弧度\
    usflozcbft噸キロヘルツcubecentigradoengineerschainmetricteaspoon\
    миллисекунду市两унциикиловольтаminutentourinchhgdegreet\
    pferdestaerkeセンチfußimpptgigawattstundeメガヘルツcubicfootkilojulio\
    kilokaloriencubicascukm㎿モル㎡pieм\
    дюймовpelsstückjahrkilometerntbspnsdécimètreuscup\
    usftヤードгнdouzainebrbushelсdrybarrelbarriles\
    нс㎼ваттpfusdécibelт千瓦时reamur\
    grammsqfeetトンкбdeziliterdécamètre㎁wochen\
    téraoctetstatutemileラジアンqtlsсантиметрыmégahertzdezibel分米\
    °fahrenheit瓦特立方センチメートルузлаmégaélectronvolt米килобайтシーベルト\
    узловmicrómetrocubesgrnhhdsワットthmshectomètre\
    microgmsquarearcsecatmósferaдж㎶cúbicossqmtcentímetro\
    ナノメートルinozf㏅lbmolesnmlscubiccentimetermlnузел\
    ボルト开尔文㎴hectárearftinchwcusacre焦\
    metriccupdezilitern㎳барmicrómetro毫升milligrammオンス\
    гПаavoirdupoisouncekubikmillimetergigawattheureprinterspointフィートsqdeg㎣\
    ㎱bakersdozenkmtrdidotpointsqmetre安мВт欧姆\
    ㎻磅ussurveyfeet㎌cubiccentimetreдня帕斯卡cheval\
    kilowattstundecumimois平米imperialbarrelмиллилитров㏜нм\
    megahercioмесяцевквадратный公尺cúbicassiderealdaysquaremillimetrepoundssterling\
    мквglnwinebottleгаллоновastronomicalunitмиллисекундСмacreinch\
    ustablespooncbmsgigawattstundenftwcdía㎭кельвинов焦耳\
    гигабайтамиллиграммовlbfin吉瓦amphrradiánleapyearгерца\
    sqyardlightdayнеделиusbushelミリアンペアガロンампераом\
    nanomètre㏖кгsemaineoilbarrelfthmzollkilogramcalorie\
    ヘルツкилобайтаtoneladasunmassоборотамвтчamperestundenгкал\
    gramo㎍㎊siderealmonthваsquaremileкНмftaq\
    天метрамиллилитрыlandmilepferdestärke㎤amperesecondozfl\
    ukquartвтчftkipкулонhektopascalneutronmasslivrekilómetro\
    битаfreighttoncubicoeshpメガヘルツамперcuinch伏特\
    リットル㏈milímetrokgr",
bounds: &[
    0, 12, 27, 39, 49, 62, 68, 74, 86, 89, 94, 108, 118, 128, 148, 152, 160, 181, 191, 197, 208, 219, 229, 239, 251,
    273, 280, 283, 286, 290, 300, 314, 318, 324, 330, 344, 350, 357, 363, 369, 375, 382, 385, 391, 402, 411, 425, 437,
    443, 454, 461, 465, 469, 473, 483, 497, 500, 512, 527, 531, 543, 552, 567, 579, 583, 592, 602, 618, 631, 652, 659,
    663, 669, 682, 685, 695, 707, 719, 735, 738, 741, 759, 767, 771, 791, 805, 811, 823, 833, 851, 870, 878, 886, 895,
    905, 913, 916, 924, 934, 937, 940, 950, 968, 979, 984, 987, 993, 1003, 1011, 1019, 1037, 1055, 1058, 1066, 1075,
    1079, 1085, 1088, 1106, 1110, 1124, 1134, 1137, 1155, 1159, 1173, 1183, 1193, 1197, 1207, 1216, 1220, 1226, 1229,
    1241, 1244, 1259, 1273, 1291, 1301, 1317, 1325, 1343, 1348, 1359, 1371, 1374, 1381, 1385, 1388, 1400, 1411, 1421,
    1431, 1441, 1445, 1449, 1453, 1459, 1483, 1487, 1493, 1508, 1513, 1520, 1527, 1530, 1536, 1550, 1559, 1562, 1572,
    1575, 1595, 1609, 1615, 1622, 1629, 1647, 1656, 1668, 1680, 1692, 1703, 1713, 1717, 1723, 1726, 1737, 1741, 1746,
    1753, 1761, 1770, 1783, 1803, 1817, 1821, 1826, 1831, 1841, 1845, 1859, 1867, 1871, 1875, 1892, 1902, 1908, 1911,
    1914, 1926, 1930, 1939, 1949, 1963, 1971, 1979, 1985, 2000, 2008, 2012, 2015, 2032, 2037, 2053, 2068, 2072, 2079,
    2085, 2089, 2107, 2110, 2114, 2124, 2133, 2137, 2142, 2154, 2160, 2168, 2180, 2186, 2193, 2199, 2203, 2207, 2218,
    2226, 2229, 2232, 2236, 2253, 2257, 2268, 2283, 2295, 2305, 2315, 2329, 2339, 2351, 2359, 2369, 2373, 2389, 2393,
    2396, 2414, 2432, 2447, 2463, 2466, 2475, 2491, 2501, 2508, 2514, 2518, 2533, 2542, 2551, 2555, 2561, 2571, 2579,
    2597, 2624, 2636, 2641, 2650, 2656, 2659, 2662, 2677, 2695, 2699, 2703, 2705, 2714, 2722, 2725, 2728, 2752, 2761,
    2776, 2782, 2791, 2803, 2809, 2821, 2830, 2833, 2838, 2845, 2853, 2862, 2874, 2883, 2897, 2905, 2911, 2917, 2925,
    2933, 2945, 2954, 2963, 2974, 2979, 2982, 2995, 3013, 3028, 3035, 3038, 3054, 3058, 3078, 3089, 3094, 3103, 3107,
    3118, 3128, 3133, 3143, 3155, 3160, 3167, 3176, 3182, 3185, 3191, 3203, 3223, 3226, 3231, 3240, 3255, 3269, 3273,
    3289, 3298, 3305, 3308, 3321, 3333, 3342, 3346, 3350, 3353, 3359, 3365, 3375, 3379, 3389, 3394, 3416, 3432, 3439,
    3451, 3459, 3468, 3472, 3482, 3492, 3500, 3503, 3509, 3515, 3533, 3541, 3565, 3573, 3582, 3597, 3607, 3610, 3630,
    3636, 3643, 3657, 3666, 3672, 3678, 3681, 3695, 3703, 3709, 3715, 3720, 3730, 3738, 3750, 3761, 3770, 3776, 3783,
    3795, 3798, 3816, 3819, 3822, 3836, 3851, 3854, 3874, 3889, 3904, 3922, 3929, 3941, 3953, 3973, 3978, 4000, 4003,
    4006, 4017, 4035, 4038, 4043, 4065, 4074, 4084, 4095, 4107, 4118, 4121, 4127, 4136, 4154, 4169, 4178, 4194, 4205,
    4209, 4227, 4230, 4236, 4252, 4268, 4283, 4290, 4305, 4315, 4321, 4324, 4329, 4339, 4345, 4353, 4361, 4372, 4377,
    4392, 4396, 4403, 4421, 4427, 4441, 4450, 4462, 4466, 4475, 4481, 4489, 4499, 4502, 4513, 4523, 4547, 4549, 4556,
    4576, 4585, 4589, 4595, 4610, 4616, 4633, 4644, 4652, 4670, 4675, 4678, 4693, 4705, 4707, 4719, 4725, 4743, 4752,
    4762, 4774, 4778, 4784, 4795, 4798, 4804, 4817, 4823, 4843, 4849, 4869, 4887, 4911, 4920, 4932, 4942, 4956, 4968,
    4980, 4992, 5006, 5012, 5015, 5024, 5029, 5035, 5048, 5068, 5080, 5084, 5096, 5110, 5113, 5121, 5131, 5141, 5145,
    5156, 5165, 5176, 5180, 5188, 5193, 5197, 5210, 5228, 5240, 5246, 5255, 5265, 5271, 5274, 5289, 5304, 5310, 5318,
    5321, 5332, 5343, 5349, 5358, 5361, 5364, 5370, 5384, 5399, 5402, 5422, 5442, 5454, 5472, 5480, 5483, 5488, 5496,
    5503, 5511, 5521, 5523, 5530, 5541, 5552, 5564, 5570, 5591, 5615, 5618, 5623, 5628, 5631, 5637, 5643, 5649, 5655,
    5665, 5686, 5692, 5698, 5706, 5715, 5721, 5726, 5740, 5747, 5751, 5758, 5767, 5771, 5778, 5783, 5787, 5799, 5817,
    5829, 5838, 5844, 5854, 5861, 5869, 5873, 5885, 5903, 5917, 5927, 5935, 5942, 5960, 5966, 5968, 5974, 5980, 5996,
    5999, 6009, 6014, 6026, 6031, 6046, 6064, 6070, 6076, 6092, 6102, 6109, 6118, 6124, 6135, 6139, 6154, 6158, 6168,
    6179, 6182, 6188, 6192, 6195, 6215, 6229, 6238, 6247, 6259, 6269, 6275, 6284, 6292, 6296, 6302, 6312, 6330, 6334,
    6344, 6348, 6359, 6362, 6384, 6394, 6402, 6408, 6420, 6431, 6439, 6456, 6468, 6479, 6497, 6506, 6514, 6517, 6522,
    6526, 6536, 6545, 6559, 6575, 6577, 6581, 6593, 6595, 6611, 6616, 6631, 6637, 6640, 6643, 6653, 6670, 6681, 6691,
    6715, 6721, 6739, 6743, 6765, 6777, 6785, 6796, 6802, 6813, 6823, 6831, 6839, 6845, 6856, 6862, 6878, 6890, 6898,
    6910, 6914, 6932, 6947, 6962, 6965, 6971, 6977, 6982, 6993, 7003, 7015, 7023, 7036, 7042, 7054, 7057, 7069, 7087,
    7091, 7105, 7123, 7137, 7143, 7149, 7158, 7170, 7177, 7180, 7186, 7197, 7200, 7206, 7214, 7220, 7223, 7226, 7233,
    7238, 7247, 7259, 7271, 7274, 7283, 7289, 7303, 7306, 7313, 7325, 7329, 7333, 7344, 7366, 7370, 7384, 7391, 7397,
    7412, 7415, 7427, 7435, 7438, 7442, 7446, 7449, 7470, 7473, 7476, 7484, 7487, 7494, 7498, 7514, 7523, 7530, 7542,
    7548, 7560, 7569, 7573, 7585, 7589, 7597, 7599, 7615, 7621, 7636, 7646, 7650, 7660, 7666, 7676, 7687, 7693, 7709,
    7718, 7734, 7740, 7746, 7758, 7779, 7782, 7793, 7797, 7801, 7812, 7816, 7822, 7840, 7848, 7856, 7860, 7863, 7869,
    7876, 7888, 7894, 7904, 7913, 7919, 7930, 7937, 7949, 7955, 7971, 7979, 7995, 8001, 8025, 8047, 8050, 8056, 8062,
    8069, 8084, 8091, 8099, 8111, 8129, 8151, 8164, 8182, 8198, 8206, 8212, 8218, 8231, 8233, 8238, 8249, 8257, 8260,
    8263, 8269, 8273, 8280, 8292, 8297, 8303, 8313, 8325, 8331, 8339, 8342, 8358, 8372, 8382, 8386, 8398, 8405, 8426,
    8447, 8471, 8483, 8489, 8500, 8506, 8509, 8536, 8541, 8548, 8556, 8568, 8571, 8593, 8599, 8602, 8624, 8632, 8649,
    8660, 8669, 8675, 8679, 8683, 8687, 8692, 8696, 8702, 8711, 8713, 8723, 8733, 8739, 8745, 8749, 8752, 8772, 8796,
    8807, 8811, 8817, 8822, 8825, 8835, 8846, 8857, 8868, 8874, 8880, 8884, 8888, 8897, 8909, 8914, 8920, 8923, 8945,
    8950, 8968, 8972, 8982, 8989, 9004, 9007, 9013, 9023, 9033, 9039, 9056, 9070, 9080, 9085, 9097, 9106, 9112, 9116,
    9119, 9131, 9146, 9160, 9163, 9181, 9183, 9186, 9192, 9196, 9202, 9216, 9222, 9228, 9249, 9261, 9275, 9278, 9286,
    9292, 9296, 9308, 9320, 9336, 9344, 9364, 9367, 9377, 9381, 9387, 9393, 9407, 9417, 9427, 9435, 9455, 9463, 9479,
    9491, 9503, 9512, 9516, 9522, 9527, 9530, 9534, 9541, 9544, 9549, 9560, 9564, 9576, 9584, 9593, 9599, 9607, 9623,
    9633, 9639, 9645, 9659, 9672, 9675, 9680, 9690, 9702, 9715, 9718, 9721, 9726, 9730, 9738, 9747, 9765, 9786, 9792,
    9798, 9802, 9813, 9818, 9828, 9837, 9845, 9849, 9865, 9868, 9872, 9896, 9914, 9917, 9924, 9927, 9933, 9937, 9943,
    9951, 9966, 9978, 9984, 10002, 10005, 10009, 10017, 10032, 10035, 10053, 10059, 10077, 10095, 10103, 10119, 10131,
    10146, 10160, 10170, 10185, 10207, 10213, 10216, 10219, 10232, 10241, 10249, 10255, 10273, 10285, 10288, 10306,
    10310, 10322, 10337, 10341, 10363, 10381, 10386, 10392, 10398, 10401, 10415, 10427, 10441, 10447, 10450, 10457,
    10467, 10470, 10481, 10484, 10496, 10500, 10507, 10522, 10533, 10545, 10555, 10564, 10582, 10598, 10608, 10628,
    10632, 10639, 10652, 10658, 10664, 10676, 10682, 10688, 10702, 10705, 10721, 10731, 10747, 10750, 10753, 10758,
    10764, 10773, 10779, 10790, 10801, 10823, 10827, 10844, 10854, 10858, 10862, 10868, 10898, 10912, 10923, 10934,
    10942, 10947, 10956, 10962, 10965, 10971, 10981, 10989, 10995, 11010, 11014, 11020, 11026, 11030, 11033, 11048,
    11052, 11062, 11076, 11090, 11114, 11120, 11130, 11150, 11157, 11161, 11167, 11174, 11187, 11196, 11200, 11205,
    11219, 11237, 11246, 11255, 11267, 11274, 11278, 11281, 11287, 11290, 11293, 11295, 11307, 11311, 11318, 11322,
    11332, 11338, 11351, 11356, 11360, 11369, 11373, 11381, 11389, 11391, 11400, 11408, 11412, 11415, 11423, 11427,
    11436, 11438, 11447, 11453, 11458, 11464, 11470, 11474, 11483, 11494, 11497, 11503, 11514, 11525, 11537, 11541,
    11561, 11571, 11578, 11584, 11596, 11602, 11629, 11637, 11655, 11658, 11674, 11692, 11702, 11713, 11718, 11721,
    11725, 11734, 11738, 11749, 11756, 11768, 11779, 11783, 11786, 11794, 11798, 11810, 11828, 11833, 11836, 11843,
    11847, 11862, 11865, 11873, 11882, 11891, 11894, 11904, 11907, 11913, 11919, 11922, 11931, 11941, 11944, 11950,
    11962, 11968, 11978, 11987, 11993, 12009, 12024, 12037, 12050, 12062, 12067, 12070, 12073, 12084, 12088, 12098,
    12105, 12108, 12114, 12120, 12123, 12126, 12138, 12141, 12156, 12162, 12171, 12177, 12191, 12195, 12199, 12205,
    12219, 12241, 12244, 12248, 12258, 12272, 12292, 12298, 12306, 12317, 12333, 12347, 12353, 12356, 12366, 12382,
    12398, 12420, 12424, 12432, 12444, 12448, 12463, 12467, 12471, 12474, 12492, 12498, 12518, 12542, 12547, 12553,
    12558, 12565, 12573, 12583, 12589, 12597, 12609, 12617, 12638, 12650, 12662, 12666, 12677, 12680, 12684, 12691,
    12700, 12704, 12708, 12723, 12732, 12750, 12758, 12765, 12779, 12787, 12800, 12808, 12813, 12816, 12819, 12832,
    12836, 12846, 12852, 12856, 12859, 12869, 12889, 12897, 12910, 12913, 12925, 12929, 12936, 12942, 12947, 12957,
    12968, 12979, 12984, 12994, 13002, 13012, 13018, 13022, 13037, 13047, 13053, 13059, 13071, 13074, 13085, 13088,
], words: &[
    0x80b000f, 0x81001be, 0x389, 0x80000f, 0x8000037, 0x80b02da, 0x122, 0x27b, 0x2b8, 0x8000161, 0x21, 0x808000f,
    0xb000f, 0x9000f, 0x800033e, 0xf01c2, 0xa002a, 0xb0034, 0x386, 0x8000025, 0x27b, 0x38b, 0x90010, 0x80011, 0xa0010,
    0x8000227, 0xfd, 0xb000f, 0x8000175, 0x288, 0x13, 0x8000148, 0xf001a, 0x90034, 0x1dd, 0x8000f, 0x8000129, 0x80010a,
    0x800022a, 0x109, 0x8000289, 0x800002e, 0x122, 0x80f01c2, 0x38b, 0x8000230, 0x10b, 0xf0018, 0x800011a, 0x8,
    0x800000f, 0x8000146, 0x8000227, 0x26, 0x128, 0x129, 0x28, 0xa0010, 0x8000341, 0x80000f, 0x84, 0x8000143,
    0x8090011, 0x27, 0x10, 0x8000151, 0x80001dd, 0x80f01be, 0x90010, 0x800038b, 0x800005d, 0x840010c, 0x8000030,
    0x8001f, 0x80000b8, 0x386, 0x8000388, 0x110085, 0x2c6, 0xf0012, 0xf000f, 0x2d, 0x8000161, 0xa000f, 0x1001be, 0x18,
    0x90014, 0x90034, 0x40000f, 0x80002a1, 0x10c, 0x800003a, 0x1c2, 0xf, 0x800014b, 0x10001a, 0x10c, 0x1e, 0xa0010,
    0x100085, 0x810001c, 0xa018b, 0x8080011, 0x840010a, 0x336, 0x800022b, 0xe0034, 0x124, 0x800038b, 0x8000f, 0xa0010,
    0x4f000f, 0x8000014, 0x40000f, 0x10001e, 0x14, 0x1be, 0x80f0037, 0x20000292, 0x109, 0xf0014, 0x18, 0xf001e,
    0x8000289, 0x8000164, 0x80002a0, 0xc000f, 0x8000284, 0x810001b, 0x25, 0x8000146, 0xa0010, 0xa001c, 0x4b000f, 0x388,
    0x80000ec, 0x1dd, 0x110085, 0x8090034, 0x3a, 0x2e, 0xc000f, 0x800001b, 0x809000f, 0x386, 0x70011, 0x800022b, 0x2e,
    0x2b7, 0x27b, 0x80000f, 0x8000392, 0x40010a, 0x80c000f, 0x80002c1, 0x800003b, 0xf001e, 0xf0010, 0xa0011, 0x8000175,
    0xf000f, 0x33, 0x880010b, 0x3b, 0x10a, 0x0, 0xa0011, 0x11, 0xa018b, 0x26, 0x8000178, 0xf01c2, 0xc000f, 0x8c000f,
    0x10001b, 0x8000030, 0x11, 0x8000f, 0x13e, 0x1e, 0x1dd, 0x1b, 0x800012d, 0x1c, 0x8000308, 0x10c, 0x125, 0x80f000f,
    0x800036b, 0x84f000f, 0x8000025, 0x13e, 0x80001be, 0x800010f, 0x2, 0x11, 0x80002a0, 0x8000227, 0x800010b, 0x85,
    0x8000173, 0x19, 0x800023a, 0x8000140, 0x18, 0xa018b, 0x800027d, 0x3b3, 0x1a, 0x1a, 0x1f, 0x140, 0x109, 0x8000158,
    0x1a, 0x124, 0x27, 0x9001f, 0xf001e, 0x14, 0x8000143, 0x90012, 0x4a000f, 0x80002a3, 0x302, 0x88a000f, 0xc0034,
    0x800001f, 0x800012a, 0x840000f, 0x110085, 0x59, 0x8000388, 0x8090010, 0x811001c, 0x8000176, 0x800001c, 0x8000395,
    0x34, 0x18, 0x13e, 0x186, 0x800029a, 0x11001a, 0xf0019, 0x7001f, 0xe0034, 0x7, 0x343, 0x0, 0x20100035, 0x8000059,
    0x18b, 0x9000f, 0x110018, 0x800022a, 0x28d, 0x35, 0x3a, 0x32c, 0x34, 0x8000230, 0x8120085, 0x800018b, 0x25,
    0x800012a, 0x11, 0xa0034, 0xf001c, 0x110085, 0xf001c, 0xf0018, 0x80a000f, 0x2c1, 0x2c, 0x800011a, 0x10001a, 0x27b,
    0x28, 0x85, 0x80002b8, 0x10, 0x10001c, 0x34, 0x80000ec, 0xf000f, 0x4b000f, 0x40000f, 0x800002e, 0x810001b, 0x140,
    0x8f000f, 0x334, 0x1001be, 0x80001c9, 0x8000041, 0x800003b, 0x34, 0x8000051, 0x110084, 0xf0020, 0xc0034, 0x10001a,
    0x7, 0x19, 0x100018, 0x8, 0x140, 0xf001b, 0x80001c2, 0x800003a, 0x10f, 0x800000f, 0x8000011, 0x80001c2, 0x810001c,
    0xf, 0x4b, 0x1d, 0x7, 0x2d, 0x800029a, 0x8000226, 0x80000ef, 0x80f01c2, 0x80000d1, 0x7, 0x810001a, 0x800002d,
    0x4f000f, 0xa0011, 0x2a0, 0x81201be, 0x840000f, 0x120018, 0x1a, 0x8000161, 0xf0085, 0x4b, 0x8000131, 0x28b,
    0x8000146, 0x8000163, 0xd2, 0x80002c1, 0x1f, 0xf, 0x80001e2, 0x176, 0x80002a0, 0x7, 0x10001e, 0xf001c, 0x90011,
    0x8100037, 0x343, 0x10c, 0x8000149, 0x1dd, 0x1b, 0xa001e, 0xf000f, 0x25, 0x8, 0xa0034, 0x90011, 0x1c2, 0x80011,
    0x3a, 0x15, 0xf0010, 0x8000024, 0x2e, 0x23, 0x32c, 0x840010b, 0x389, 0x2, 0x800013e, 0x128, 0x2c, 0xf, 0x1b6, 0x23,
    0x14, 0x13e, 0xf0186, 0x3c, 0x90012, 0xe001a, 0xc0034, 0x29, 0xa0011, 0x8000226, 0x880010b, 0xf01be, 0x29, 0x20,
    0xa0034, 0x11001c, 0x29c, 0x25, 0x80f0010, 0x9000f, 0x8000299, 0xc000f, 0x2a, 0x175, 0x8000078, 0x90011, 0x2e,
    0x8100085, 0x20090021, 0x800022f, 0xd2, 0xf0010, 0x35, 0x8000185, 0x8000394, 0x1c, 0xf0010, 0x29, 0x137, 0x88c000f,
    0x88a000f, 0x10f, 0xf000f, 0x3b, 0x8b000f, 0x80001de, 0x80001c2, 0x21, 0x80a0011, 0xb000f, 0x840000f, 0x3, 0x343,
    0xf0085, 0x80a000f, 0x186, 0x1c2, 0x389, 0x3, 0x80a001c, 0x80a000f, 0x80a0011, 0x14e, 0x808000f, 0x110018, 0x389,
    0x8000394, 0x3a, 0x8000146, 0x8000025, 0x100085, 0x8000129, 0x2000000d, 0xa0034, 0x90034, 0x2a0, 0x84b000f, 0x3b,
    0x8000233, 0x8000388, 0x8000147, 0x80a001e, 0x100185, 0x17, 0x8000145, 0x27, 0x8000156, 0x175, 0x100084, 0x840000f,
    0x800010a, 0x287, 0x800034a, 0x800000f, 0x80000f, 0x200a0029, 0x33, 0x800038f, 0x84, 0xf000f, 0x80f001c, 0xf0018,
    0x8000234, 0x80e0034, 0x9000f, 0xb0034, 0x85, 0xe001a, 0x2000000d, 0x8000299, 0x8000f, 0x800036d, 0x8000035, 0x2d,
    0x16, 0x8000131, 0x4b000f, 0x80b000f, 0x10c, 0x3b, 0x8000131, 0xf001a, 0xf0010, 0x8000111, 0x12, 0x10, 0xa001b,
    0xf0010, 0x100018, 0x80f001e, 0x800012d, 0x8001f, 0x90034, 0x80001c2, 0x161, 0x80001be, 0x80d000f, 0x2c, 0xf0010,
    0x800001e, 0x100085, 0xa000f, 0x90010, 0xc000f, 0x386, 0x880000f, 0x30, 0x16, 0x26, 0x80a000f, 0x1a, 0x16, 0x3ac,
    0x27b, 0x386, 0x35, 0x8000032, 0x3, 0x8b000f, 0x80002b9, 0x8000228, 0x302, 0x18b, 0x80002b3, 0x109, 0x8000349,
    0x1a, 0x8000035, 0x880010c, 0x840000f, 0x26, 0x800036b, 0x840000f, 0x800034b, 0x80001b8, 0xf001e, 0x80f0014, 0x14e,
    0x8800109, 0x140, 0x8110020, 0x111, 0x807001f, 0x84f000f, 0x800012c, 0x10a, 0xf000f, 0x8000234, 0xd1, 0x84,
    0x80a0010, 0x288, 0x42, 0x388, 0x81001be, 0x8000233, 0x386, 0x90010, 0x3, 0x3ec, 0x302, 0x35, 0x22, 0x80001e2,
    0xf0084, 0x8000299, 0x34, 0x8000058, 0x302, 0x800018d, 0x27b, 0x80011, 0x8000398, 0xf0020, 0xb000f, 0xf01c2, 0x109,
    0x140, 0x8000388, 0x6000f, 0xf, 0xa0020, 0x200a0021, 0x8000388, 0x32c, 0xc0034, 0x10001a, 0x800011f, 0x8000051,
    0x80f000f, 0x10c, 0x303, 0x26, 0x800013a, 0x80b02db, 0x8, 0x80003bf, 0x8000175, 0x10a, 0x8000161, 0x800013e, 0x85,
    0x10001a, 0x8000164, 0x80001c2, 0x3ad, 0x34, 0x8000011, 0x7, 0x8000228, 0x8400031, 0xc000f, 0x8000226, 0x109,
    0x29f, 0x128, 0xf0034, 0x800002c, 0x1f, 0x200a0018, 0xf001c, 0x30, 0x70012, 0x8400109, 0x7001f, 0x8000014,
    0x80002a0, 0xf0085, 0xf001b, 0x90010, 0xf000f, 0x8000f, 0x8000156, 0x8000109, 0x8000142, 0x8, 0x1be, 0x800002d,
    0x100085, 0x80002cb, 0x14e, 0x80c000f, 0x7001f, 0x800022b, 0x8000036, 0xa0012, 0xf0010, 0x1c2, 0x1b6, 0x128,
    0x80000b3, 0x8000128, 0xf001b, 0x10c, 0x8000390, 0x8000173, 0x85, 0x800038e, 0xf01be, 0x800032c, 0x8000388,
    0x200f0035, 0x8000111, 0x80010a, 0xa0010, 0x8110018, 0x8000160, 0x12, 0x109, 0x8000125, 0x100186, 0x25, 0x2a,
    0x800010f, 0x10001c, 0x161, 0x8, 0x308, 0x880000f, 0x33, 0x8000131, 0x80010a, 0x15, 0x84a000f, 0x1e, 0x8000226,
    0x1a, 0x10, 0x27b, 0x8000234, 0x80001d5, 0xf001e, 0x2e, 0x2e, 0x9000f, 0x10a, 0x80a0012, 0x40010a, 0xa002a,
    0x8000228, 0x800022b, 0xf0012, 0xf01c2, 0x80e000f, 0x800009f, 0xb000f, 0xa000f, 0xf01c2, 0x10, 0x11, 0x9002a,
    0xa018b, 0x80c0034, 0x8000228, 0x2a0, 0x1e, 0x800038e, 0x13, 0x110085, 0xf01c2, 0x2a, 0x90011, 0x125, 0x1c2, 0x33,
    0x800029b, 0x8080011, 0x800012a, 0x80e000f, 0x32c, 0x800015e, 0x2d, 0x8000133, 0x389, 0x4f000f, 0x8000143,
    0x88b000f, 0x8000111, 0x10001c, 0x88c000f, 0x10001b, 0x128, 0x8000138, 0x85, 0x175, 0x2c2, 0x3a, 0x800014d,
    0x80010b, 0x10a, 0x14, 0x8000130, 0x132, 0x59, 0x8000160, 0x8000109, 0x800018c, 0x80f01c2, 0x8000128, 0x331, 0x8,
    0x386, 0x10, 0x145, 0x2d, 0x800022b, 0x20100012, 0x800010a, 0x8000390, 0xf01c2, 0x8090010, 0x1dd, 0x1c2, 0x11,
    0x84f000f, 0x10, 0x18b, 0x8000386, 0x19, 0x1d, 0xa0011, 0x8000f, 0xe001a, 0x2f, 0x2e, 0x109, 0x33, 0x8000391,
    0x80001be, 0x25, 0x8000045, 0x80001d2, 0x3a, 0x8000145, 0x800011b, 0x810001c, 0xa0010, 0x2c, 0x1c, 0x8000128, 0x19,
    0x19, 0xb000f, 0x80001dc, 0xd1, 0x28, 0x35, 0x2c, 0x2e, 0x80e000f, 0xa001a, 0x80000d1, 0x800004d, 0x10001c, 0x3b0,
    0x161, 0x8400030, 0x80001c2, 0x344, 0x8100085, 0x100085, 0x800017c, 0x80f01c2, 0x8000140, 0x20, 0x9000f, 0x16,
    0x176, 0x8000336, 0xa001e, 0x80011, 0x8000012, 0x8090011, 0xa002a, 0x808000f, 0x8000226, 0x10, 0x80c0010,
    0x8000130, 0x1b, 0x8000146, 0x1e5, 0x8000013, 0x3cd, 0x40010a, 0x9000f, 0xf01c2, 0x8001e, 0x100020, 0xf0020,
    0x80002b8, 0x12, 0x7, 0x85, 0x128, 0x80002a0, 0x90010, 0x8000393, 0xf0085, 0x33, 0x175, 0x3b1, 0x8000030,
    0x80f01c2, 0x0, 0x800010c, 0x8000043, 0x8000133, 0x32c, 0x136, 0x800000f, 0x2000000d, 0x8000130, 0x80000c2,
    0x8000034, 0x80b02db, 0x8000391, 0x8000156, 0xb000f, 0x800003b, 0x344, 0xc000f, 0x800039d, 0x80c0034, 0x800010a,
    0x800039c, 0x8000160, 0x100085, 0x110018, 0x110085, 0xa0011, 0x11001b, 0x808000f, 0x115, 0xf, 0x9002a, 0x8000020,
    0x175, 0x80000d6, 0x809000f, 0xa000f, 0xf0010, 0xf01c2, 0x35, 0x90010, 0x8000139, 0x8000233, 0xa000f, 0x80a0034,
    0x8000137, 0x100019, 0x800036f, 0x2000000d, 0x800038e, 0x8000130, 0xf001a, 0x1001be, 0x20000013, 0x4b, 0x2e,
    0x100018, 0x8400109, 0x3cd, 0x3a8, 0xa0010, 0x4f000f, 0x8000084, 0xa0012, 0x34, 0x840010b, 0x386, 0x80000b4,
    0x800004f, 0x289, 0x80f000f, 0x132, 0x8000386, 0x20000029, 0xa000f, 0xa0014, 0x8000025, 0x8000389, 0x8000130,
    0x80000f, 0xb000f, 0x80f000f, 0xa0012, 0x8000065, 0x80f0018, 0x7, 0x800004c, 0x100018, 0x9000f, 0x2d, 0x8000398,
    0xb000f, 0x80f0037, 0x3b, 0x80f01be, 0x388, 0x10, 0x8000033, 0x110018, 0x120085, 0x9b, 0x10, 0x80001e0, 0x8000037,
    0x2d, 0x1a, 0x2d, 0x18, 0xa001e, 0x8000142, 0x388, 0x25, 0x14e, 0x33, 0xf001b, 0x1d, 0x1c2, 0xf001c, 0x2e, 0x388,
    0x800002e, 0x14, 0x4a000f, 0x13, 0x800001d, 0x9000f, 0x1e, 0x80b0034, 0x8000161, 0xf0185, 0x800022a, 0x16, 0x2e,
    0x24, 0x8000033, 0xa000f, 0x80000c1, 0x1b, 0x27b, 0x30, 0xf0018, 0x8000129, 0x3, 0x800012d, 0x388, 0x2a, 0x29c,
    0x0, 0x8000234, 0x810001b, 0x8000162, 0x2c, 0x28b, 0x80f01be, 0x10001c, 0x1c2, 0x1c2, 0x140, 0x10a, 0x800022f,
    0x81201be, 0x8000227, 0x27, 0x128, 0x1be, 0x810001a, 0x8000031, 0x35, 0x4a000f, 0x800013e, 0x88c000f, 0x800014e,
    0x80000f, 0x100085, 0xf001a, 0x160, 0xa001c, 0xc000f, 0x80000d2, 0x80f01be, 0x14e, 0x160, 0x16, 0x8000132,
    0x80001b9, 0x110085, 0x2, 0x90010, 0xf001a, 0x1c2, 0x336, 0x28, 0x800012e, 0x80001d0, 0xf0019, 0x1001c4, 0x13e,
    0x33, 0x33, 0x28, 0x32c, 0xb000f, 0x8, 0x8000132, 0x29f, 0xf000f, 0x19, 0xa000f, 0x3b, 0x800030d, 0x84b000f, 0x19,
    0x1b, 0x800039e, 0xa0014, 0x13, 0xa000f, 0x1be, 0x80010a, 0x3b4, 0x30f, 0x800012e, 0xf01be, 0x32c, 0x2a0, 0x4f000f,
    0x34, 0xf0085, 0x0, 0x11, 0x10001c, 0x80f0288, 0x9000f, 0x100085, 0x8000145, 0x90010, 0x8000018, 0x2c, 0x11,
    0x80c0010, 0x88f000f, 0x35, 0x7001c, 0x389, 0x80b000f, 0xe001a, 0x80c000f, 0x100020, 0x12, 0x8000389, 0x1dd,
    0xf001c, 0x8000126, 0x40000f, 0x10a, 0xa0011, 0xb000f, 0x4f000f, 0x389, 0x80001dc, 0xa0034, 0x80f0288, 0x40000f,
    0x84, 0x2d, 0x1b, 0x128, 0x8000336, 0x1c2, 0xf001e, 0x80001e5, 0x880000f, 0x80001df, 0x11001a, 0x4b000f, 0x8000030,
    0xa0012, 0x80c0034, 0xf0010, 0x100018, 0x80b000f, 0x2, 0x3ec, 0x10a, 0x33d, 0xa0019, 0x25, 0x389, 0x9002a,
    0x88f000f, 0x8000044, 0x90034, 0x388, 0x80002b3, 0x20, 0x2c, 0xf0034, 0x2d, 0x80f000f, 0x160, 0x90011, 0x1a,
    0x2000000d, 0x16, 0x800012d, 0x880010a, 0x35, 0xf0018, 0x8, 0x8000025, 0x800015e, 0x80000d2, 0xa0011, 0x3ae, 0x140,
    0xf001e, 0x2c, 0x800027b, 0x80002b3, 0x175, 0x1dd, 0xb000f, 0x10a, 0x8000228, 0x1101be, 0x100018, 0x80010a,
    0x80f001b, 0xf01c2, 0x8, 0x88f000f, 0x10001c, 0x14, 0x40000f, 0x800010a, 0xf, 0x109, 0x800009b, 0x32c, 0x388,
    0xf000f, 0x8000130, 0x80c000f, 0x800012b, 0x800014e, 0x10b, 0x24, 0x8000336, 0x8000230, 0x11, 0x800013b, 0x132,
    0x80011, 0x9001c, 0x1c, 0x8000066, 0x800003a, 0x35, 0xf01be, 0x1ba, 0x10, 0x40010a, 0x35, 0xf0085, 0xc0034,
    0x80d000f, 0x80012, 0x386, 0x8120085, 0x800010c, 0x16, 0x8000302, 0xb000f, 0x100018, 0x3a, 0xc000f, 0x80001b6,
    0x1c, 0x8b000f, 0x161, 0x8100037, 0xf, 0xf0085, 0x2a, 0x161, 0x809000f, 0x8, 0x142, 0x8000135, 0x1c, 0x80001d1,
    0x80e000f, 0x8090010, 0x8400032, 0x80002a0, 0x1b, 0x9001e, 0x8, 0x840000f, 0x80b000f, 0x8000f, 0x800029b, 0x15,
    0x8000078, 0x8000160, 0x88b000f, 0x341, 0x161, 0x1e, 0x13, 0x7001e, 0x8000033, 0x10a, 0x80002b8, 0x8000158, 0x1b,
    0x80000d3, 0xc0034, 0xa0011, 0x29f, 0x809000f, 0xa0034, 0xa0010, 0x140, 0xe001a, 0x8000140, 0x8a000f, 0x81101be,
    0x80000f1, 0x10a, 0x8400030, 0x8a000f, 0x80011, 0x8000337, 0x80f000f, 0x80000f5, 0x840000f, 0x12, 0xa001c, 0x20,
    0x8001c, 0x13e, 0x14e, 0x9001f, 0x88b000f, 0x2e, 0x1a, 0x1dd, 0xf01be, 0x880010c, 0x389, 0x40000f, 0x800023a,
    0xa0034, 0x2a, 0x8000f, 0x8100018, 0x389, 0x2, 0xf, 0x8, 0x800039b, 0x84a000f, 0x30f, 0x9001e, 0x128, 0x80000e3,
    0x128, 0x800002f, 0xa0011, 0x20000021, 0x8000120, 0x8000130, 0x880000f, 0x1101be, 0x80002b9, 0x800002e, 0x16, 0x13,
    0x1b, 0x110085, 0xa0010, 0x800029a, 0x11001c, 0x800018b, 0x16, 0x800038d, 0x18, 0x840010b, 0x8000046, 0x386,
    0x8000136, 0xa0012, 0x128, 0x12, 0x20, 0x808000f, 0x14, 0xf0010, 0x8000386, 0x8000132, 0x8000162, 0x109, 0x80f01c2,
    0x18, 0xf0085, 0x8000035, 0x800004a, 0x27b, 0x1001be, 0x18b, 0x1101c4, 0x8000010, 0x90010, 0x7001f, 0x8000399,
    0x185, 0x840010c, 0x200f0292, 0x80002b9, 0x2e, 0xf, 0xa0034, 0x800010c, 0x1dd, 0x8b000f, 0x800018c, 0x800012d,
    0x8000227, 0x1be, 0x800029c, 0x1d, 0xe001a, 0x80000b5, 0x800013e, 0x80f000f, 0x84, 0x8000126, 0x8, 0x80001dc,
    0x100018, 0x12, 0x8800109, 0x1e, 0x34, 0x3a, 0x80a000f, 0xf0010,
] };
