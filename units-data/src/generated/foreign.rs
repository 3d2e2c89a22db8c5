// @generated from units-data/definitions by units-data/tests/generate. Do not edit.

use crate::vocabulary::tables::{NameTable, Pilots};

/// The names in other languages: in lower case, except symbols that only their case tells apart.
pub static FOREIGN: NameTable = NameTable { pilots: Pilots(&[
    183, 2, 12, 21, 3, 71, 99, 22, 2, 2, 2, 1, 126, 0, 0, 1, 37, 25, 672, 8, 6, 41, 0, 2, 29, 75, 118, 0, 4, 95, 0, 0,
    53, 4, 7, 22, 7, 481, 72, 0, 0, 107, 97, 108, 5, 0, 4, 2, 1, 62, 10, 372, 162, 10, 17, 12, 6, 39, 0, 74, 9, 67, 2,
    8, 49, 0, 3, 13, 10, 6, 44, 145, 28, 56, 0, 23, 2, 0, 2, 24, 0, 19, 22, 2, 63, 40, 72, 26, 392, 0, 4, 93, 358, 111,
    53, 7, 112, 192, 228, 98, 3, 0, 50, 15, 212, 66, 9, 62, 7, 133, 118, 481, 20, 0, 204, 14, 367, 57, 1, 1, 5, 36, 8,
    11, 21, 225, 6, 78, 0, 0, 51, 31, 203, 17, 9, 81, 79, 147, 4, 141, 104, 7, 0, 1, 29, 0, 32, 24, 21, 20, 263, 239,
    53, 6, 5, 836, 442, 123, 3, 8, 68, 51, 67, 1483, 796, 38, 638, 118, 124, 736, 47, 14, 12, 94, 224, 23, 1, 110, 92,
    150, 121, 5, 19, 0, 33, 0, 1656, 10, 80, 138, 0, 85, 8, 0, 233, 969, 1, 41, 4, 148, 468, 705, 3, 192, 145, 43, 32,
    0, 2, 322, 9, 686, 191, 6, 37, 0, 789, 151, 23, 25, 82, 129, 0, 224, 3355, 86, 0, 2, 9, 165, 397, 786, 80, 42, 61,
    8, 62, 1713, 91, 313, 617, 102, 835, 221, 85, 124, 915, 890, 152, 17, 28, 19, 104, 784, 1, 1, 0, 266, 335, 322,
    1378, 12, 45, 43, 0, 57, 70, 50, 329, 76, 3, 2387, 238, 307, 5, 45, 574, 76, 11, 5, 0, 0, 3611, 9, 13, 78, 0, 135,
    8, 351, 390, 0, 1420, 4678, 47, 1, 45, 1, 165, 187, 341, 35, 344, 139, 0, 52, 703, 7, 447, 2715, 5, 199, 0, 1382,
    3125, 33, 1267, 156,
]), text: "\
    cubicmilekiloherciogrn㎱gunterschain㎠prsdocena\
    nettondegcentгерцsqmeternanómetrosqyardkubikmetern㎈\
    kgwtньютонов毫克dobsonunitmikrogrammмиллиграмма匁кмоль\
    brtoninozfмиллиметр兆帕мольметров摄氏度貫\
    cumtrdutzendukgilllbforcediacbfcubicdecimetresiderealhour\
    месяцамиллиметров微克jourгбchevaux立方公尺люмен\
    qrtdecibeliogalonimperialpint英尺ビット㎗гц\
    galón千牛字节градусsurveyfeetsiècledrpsрт\
    mnthsdécimètre毫安时квампер㏄brpeckimperialbushel\
    kilomètreнанометраmegawattstundepersonhourpulgadaukquartкдмегаватт\
    celsiusheatunitцельсийpferdestärkeoztstablespmlnlunarmass平方メートル\
    iwgdwtsbinarydigitмкгsquarecentimetrecúbica㏀metrichorsepower\
    миллилитраigalатмインチキロワットqkmлюксамолей\
    ukbushelmegawattstundeninchesh2oдециметрlunarmonthモルмкаimperialgill\
    rpmsusacre兆赫兹cudmдбgalones平方厘米㎎\
    postscriptpoint千卡克кгцcircularmil牛顿squaremetrepels\
    ㎘gradocentígradolandmilemicrogmlnftkmtrvatio\
    атмосферыmikrometern千克gramsforceмиллисекундыmetrictonne㏊ftcd\
    cubicasкулонliquidounceキロパスカルcubickilometrecubicfeetgln㎉\
    hectareaсекунд米mlns㎦degreetimperialpeckmégapascal\
    angularminutecircularinchкгbasispoint英里texpointdegreeswans\
    sqkmsМОмmilligrammmillimètre微米atms分米yarda\
    минsqmtstkkaloriemégaoctetmonateкубического攝氏度\
    минутуseemeilenмкмольтбггцquadratmeterjupitermassキロカロリー\
    Вcbmhcwtsнфtérawattheureмксмаtonneforce\
    市斤kgr㎁弧度сантиметров釐米ラジアンkilokalorien\
    киловаттstd公升grnskilometrosquaremetercelsiusdegreeбита\
    millisecondepersonyearмиллилитрdegw微升unzeнмградуса\
    毫秒bdfootnanosekundenカロリーusbushelштукаelectrichorsepowerмегабайта\
    usquartгодаflozsmiliamperiomanhrµµf毫安chs\
    калорияlbmolesминутマイルmilliamperestundenマイクロ秒毫摩尔tonnen\
    パスカルнеделяnanosekundeк百帕freighttonmonatmcgm\
    angulardegreemillisekundeмВqtlsinternationalunit平方毫米калキロボルト\
    usfootbarrilescbft㎆centilitro分鐘nmlssennight\
    週аdécigrammemetrosiderealdaygregorianyearmégawattcbms\
    bigpointкулоноврадианнеделюfootlbボルトlbmols英亩\
    килограммメガワットheureваттtonsforcefaradiozolltroygrain\
    паскалейлюменовкбитkilogramm星期ftlambertマイクログラムlks\
    kmphrmikrosekundecubicmetreмикрометровпаскальfootlbfккалсуток\
    километрmikroliterбитгПа千赫兹мзвdrygallonwatthr\
    teaspndegreeeftaqcubica㎂décamètre立方メートルдециметров\
    hektarwinegallon公斤gigawattstundenktaspferdestaerke㎫квадратный\
    gigawattstundesegundoノット平方公里тонны伏公噸tag\
    ㎃sqfoot卡㏁didotpointcubesヤードumdrehung\
    зивертмНdía坪solaryearjulianyearkilocaloriaвольт\
    ozavкилокалорийliternsunradiusклナノ秒grammbakersdozen\
    kipfootvoltampamperestundeнusftфknts㎄\
    ньютонмиллиграммовzentiliternkilowattheuretnesquareinchwhstechnicalatmosphere\
    ㎜mrd千焦cfusftpoundozfinцельсиякилометров\
    千瓦千赫millimicroncukmuktonмиллиметраsemanaбара\
    cuinchmegahercioфутhektoliternleapyearmégawattheurenauticalleagueджоуль\
    meskilowattstundeapothecarypoundtblspsneutronmasscubermtampturn\
    grosstonprotonmass㏅horadécibelcubicmillimeter㎕гектара\
    гигабайтbrgilldécilitreсекундаussurveyfootcalendaryearcfmsrefrigerationton\
    btuphsynodicmonthтеслаграммовrevolucionesearthmasstnes㎅\
    pfuspersondayukptdegreesequadratzentimeterampsecondфарад㍱\
    arpentlinatmósferasqdeg立方センチメートル㎓cucmfthmбайта\
    ㍺kntнедельfoodcalorieмикрометрusgillкомusqt\
    voltioсуткикилограммовppvsiderealsecondデシベルnœudоборот\
    ㎺килограмма周фута分tropicalyeartlnマイクロシーベルト\
    winebottleГПарадианаincheshgmesessqydsmicrómetrodeziliter\
    uspeckнаガロンмикрограммkiloélectronvolttblsflbarrel吉瓦\
    sqmtr㎝gigohmustbspатмосфераukhundredweightprozentimpfloz\
    imperialtonsquareyardлетtoneladacydkilowattstundenvoltamperereactivesekunden\
    portagenстグラムcentímetrolbsfмм欧\
    brbarrelпаскаляцliquidquartдецибелаuspintimpqtwattheure\
    unzenштsiderealyear市里cucharadamicromètreussurveymileramsdenschain\
    annéesqfts㏝torrsmonatenrevolución纳秒stunden\
    shorthundredweighttbspnsкджherciosurveyyardммоль㎳минуты\
    ukqtsolarluminosity㎟megavatiobshsecondemètre市尺\
    printerspointкпа㎐culombioimpgallonキロリットルftwgミリ秒\
    inchwcградусовcstokeджоуляtéraoctet比特barrilатмосфер\
    キロジュールtourdegreescentigradeбарfuß千瓦时噸reamur\
    standardgravitytagedegreenhhdsоб公頃ммили\
    centenniumкилокалорииmetriccupваттаdysmilimetromikrosekundenuston\
    fldram赫兹microlitroкм毫瓦kwatthoursunmassмс\
    ㎪gigahercio安培㏓МНamperestundenliquidgallonustsp\
    分贝acreinch日джbrpintсантиметраusteaspoonポンド\
    gramokmhrтオンスкилометраimperialflozmoonmassмкф\
    мг㎊mikrometerusflozmicrosegundosiderealminutemetrictablespoonimperialfluidounce\
    cubicmillimetrekilogramcalorieкиловаттаzentimeternbrbushel厘米миллисекундгектаров\
    cordfeetbrakehorsepowersmallcaloriemcegrammolekubikmeterseamileperc\
    megajulio時間cuadradaseshpмолясутмДжsquarearcsec\
    kilocaloría㎷小时liquidbarrelsquaredegree小時㎽brgallon\
    микрометра秒millimeternсмцентнерденьftwcsqfeet\
    degréベクレルメガパスカルмВт牛㎑cubicosчаса\
    звчграммwoche㏉teelöffel焦tns\
    ftkip开尔文carréapothecaryouncesqmsмквlonghundredweight㎶\
    octananomètreгигабайтаdecímetroメガバイトapscrupleworkhoursiderealmonth\
    дециметраtonrefrigerationmeilenдецибелpferdestaerkenwhrsdrypintpce\
    squarekilometreмегабайтлм㎥мклキロメートルвт摩尔\
    килокалорияпроцентовbrhundredweight瓦时гаintfoot兆焦degreecentigrade\
    brflozмПаpfund㎌центнераパーセントthermochemicalcalorieknoten\
    trnгвтгграммаヘクトパスカルsqmilecpoisekilojulio\
    узловdozsuscupamperiomicrosecondeキロバイトintfeetzentimeter\
    ミリリットルkwhrsftcandleinshgセンチメートルgrammoleculeзивертаnautmile\
    фарадаметраmillisekunden毫伏ppbsfathnrt华氏度\
    degtмикрограммаassaytonньютонаリットルoztrcordfootsurveychain\
    вчасовthmslargecalorieМВгбит兆瓦tblspns\
    usfeetcaloríasurveymile㎧kilovoltiocucharaditatroyozbrquart\
    公克pieddouzaine㎲inchlbfртутногооборотагкал\
    кубическийparbdfeetacreftpouceohmioニュートンcommonyear\
    千帕circmilстолбаjahrendryquartquadratkilometerマイクロメートルmililitro\
    greatgross公里мгцтлusptмкзв英寸milivatio\
    ukgallonmeternsqinch海里tonforceмиллиграммmetriccaratкилобайт\
    миллилитровcufeetlegalcupukflozkubikzentimeterдюйм㎙секунду\
    ワットМВтлк平方公尺surveyfootshtonkgforce公顷\
    gmfミリアンペアonzaamperesecondahsnoeudмкмミリシーベルト\
    ㎋公分pcnt㎞平方センチメートルelectronmasslivresquarecentimeter\
    standardatmosphereシーベルトstundenkilometerjuliosqmetrepoundsterlingпф華氏度\
    kilogramo平方キロメートルminutenкельвинаcubicdecimeterdegeгод毫米\
    吨МПабайтпроцентsolarradiimoisdegreew毫升\
    кельвиновozflstückmikroliternмесяцевmetricteaspoon微秒ケルビン\
    ㎢кбдммОмmilivoltioimperialgallonseemeilelyrs\
    年アンペアмиллисекундалитровkubikmillimetermnthминутакиловольт\
    分钟cúbicoscuadradosМДжcentimetroinchh2ousgallonштук\
    フィートоборотовaño㎭месlibrajahreimppt\
    секcubico磅micromicrofaradpersonmonth㍴ahrshectomètre\
    wattstundenквтsekundeangularsecondhectolitroradián立方厘米㍶\
    linftoilbarrelquadratmillimeterdecilitrogrtнанометровкнnanoseconde\
    diopairmileчасгнлюмена㎀cubicinchfahrenheitdegree\
    drybarrelлитраlnk盎司㎖加仑ussurveyfeetkilómetro\
    mechanicalhorsepower立方米калорийfluiddram㎍pourcentpxs平方千米\
    焦耳muonmass㎣cumi帕dezibeldegnсекунды\
    амперавольтагектаркубическихatmosferagramcalorieicfmwaterhorsepower\
    升esslöffelnanosegundocubicyard千欧cuadradomiligramoмегаватта\
    gunterslinkkipfeet平方米キログラムヘクタールzentiliterкулонаquadratmetern\
    ㎸prodeuteronmassnudodegreesnbrlsmégahertz㎬\
    électronvoltジュールкаbnsavoirdupoisouncelightdayомаsolarradius\
    btuhrdezimeternмикрограммовsquarekilometercubiccentimetreгенриdegreestcubickilometer\
    кубsquarearcminhectómetroрадmeilechevalфутовlbfin\
    wattstundecablelengthlighthourквадратныхヘルツastronomicalunitdlrs㎰\
    pkslightminutecentigradoлитр公吨ナノメートルmilliamperestundelitro\
    ㏈inchlbrftradianesセンチenzymeunitбк亩\
    cubicfootamphrklick時mégajoule㎿㎡миль\
    cubiccentimetersurveyftshippington㎾kilovatioengineerschaininchhglightsecond\
    kilogrammoleгдж㎇千米сiusinternationalfeetнс\
    ㎼rackunithektolitermicrogramocftimperialquart㎻centimètre\
    ㎛мбиткиловольтаканделаkalorienбеккерель安sqmts\
    milisegundoukpint兆瓦时kubikdezimeterusdollar瓦特赫mégaélectronvolt\
    dlr㏐caloriaamusцентнеров㎔миллисекундунанометр\
    метрtspnspferdestarkeオームдюйма㍷люкс㎹\
    jahrトンомdths㎵poundsforcedezimeterギガヘルツ\
    ㎒ushundredweight㎴gigawattheureпроцентамиляmarineleague㎩\
    centenniaメガヘルツumdrehungenузелusfluidouncesurveyacrecstsmanyear\
    kilometern㎚boilerhorsepowersquaremileднейミリグラムusmileмесяц\
    メートルдюймов平米lmtrsquarefoot卡路里㏃milímetro\
    кельвиндня帕斯卡millaミリメートルstatutemileштукиbohrradius\
    imperialbarrel㏜мбrightangleuuf公尺cúbicas㏛\
    poundssterlingкалорииavoirdupoispoundppmsliquidpintthsddeziliterndzn\
    市两ustablespoon天cuydsджоулейcúbicohenriopetroleumbarrel\
    hectáreastunde千伏kilowatthr㏌internationalfoot㎏па\
    バイト伏特gigavatioтоннаузлаsquaremillimeterлтонн\
    registertonsemaine兆赫瓦欧姆週間килобайтаcuadrada\
    ギガバイト市寸kilokaloriewochenatmosнеделисантиметрcubicmeter\
    trozデシリットルbln纳米㏖квадратногоキロワット時lbms\
    ㎤usthermsquaremillimetrepferdestärkensurveyorslinkmanmonthhektopascalbls\
    squarefeetpcesbritishthermalunitмл°сгерцаminutopie\
    carrés㍳キロヘルツsurveyorschain",
bounds: &[
    0, 9, 19, 22, 25, 37, 40, 43, 49, 55, 62, 70, 77, 87, 93, 104, 107, 111, 127, 133, 143, 153, 175, 178, 188, 193,
    198, 216, 222, 230, 242, 251, 254, 259, 266, 272, 279, 282, 285, 299, 311, 323, 345, 351, 355, 359, 366, 378, 388,
    391, 400, 405, 417, 423, 432, 435, 439, 445, 451, 457, 469, 479, 486, 490, 494, 499, 510, 519, 523, 533, 536, 542,
    556, 566, 584, 598, 608, 615, 622, 626, 642, 657, 671, 684, 688, 695, 698, 707, 725, 728, 732, 743, 749, 765, 772,
    775, 791, 811, 815, 821, 830, 845, 848, 858, 868, 876, 891, 900, 916, 926, 932, 938, 950, 954, 960, 969, 973, 977,
    984, 996, 999, 1014, 1020, 1023, 1029, 1040, 1046, 1057, 1061, 1064, 1069, 1080, 1088, 1095, 1099, 1103, 1108,
    1126, 1137, 1143, 1153, 1177, 1188, 1191, 1195, 1202, 1212, 1223, 1241, 1255, 1264, 1267, 1270, 1278, 1290, 1293,
    1297, 1300, 1307, 1319, 1330, 1343, 1355, 1359, 1369, 1375, 1383, 1391, 1394, 1399, 1405, 1415, 1426, 1432, 1436,
    1442, 1447, 1453, 1457, 1460, 1467, 1477, 1483, 1505, 1514, 1526, 1535, 1547, 1551, 1557, 1569, 1580, 1598, 1600,
    1604, 1608, 1612, 1626, 1632, 1636, 1646, 1652, 1655, 1658, 1664, 1686, 1692, 1704, 1716, 1732, 1735, 1741, 1745,
    1754, 1765, 1778, 1786, 1798, 1808, 1826, 1830, 1836, 1840, 1844, 1858, 1864, 1870, 1882, 1894, 1902, 1912, 1930,
    1948, 1955, 1963, 1968, 1979, 1984, 1989, 1995, 1998, 2012, 2019, 2029, 2038, 2056, 2071, 2080, 2086, 2098, 2110,
    2121, 2123, 2129, 2139, 2144, 2148, 2161, 2173, 2177, 2181, 2198, 2210, 2216, 2231, 2237, 2245, 2249, 2252, 2262,
    2268, 2272, 2280, 2283, 2285, 2296, 2301, 2312, 2325, 2334, 2338, 2346, 2360, 2372, 2384, 2390, 2399, 2405, 2411,
    2429, 2444, 2449, 2457, 2466, 2473, 2477, 2486, 2502, 2516, 2524, 2533, 2539, 2548, 2569, 2572, 2577, 2589, 2599,
    2621, 2635, 2642, 2650, 2660, 2676, 2686, 2692, 2698, 2707, 2713, 2722, 2728, 2734, 2741, 2745, 2751, 2754, 2765,
    2783, 2803, 2809, 2819, 2825, 2840, 2844, 2857, 2860, 2880, 2894, 2901, 2910, 2922, 2932, 2935, 2941, 2944, 2947,
    2953, 2956, 2959, 2969, 2974, 2983, 2992, 3004, 3008, 3012, 3015, 3024, 3034, 3045, 3055, 3059, 3081, 3087, 3096,
    3100, 3109, 3114, 3125, 3132, 3139, 3151, 3153, 3157, 3159, 3163, 3166, 3178, 3202, 3213, 3226, 3229, 3239, 3242,
    3261, 3264, 3267, 3273, 3277, 3284, 3289, 3303, 3323, 3329, 3335, 3346, 3350, 3355, 3375, 3381, 3389, 3395, 3405,
    3411, 3422, 3430, 3444, 3458, 3470, 3473, 3487, 3502, 3508, 3519, 3523, 3526, 3533, 3541, 3551, 3554, 3558, 3566,
    3581, 3584, 3598, 3614, 3620, 3630, 3644, 3656, 3668, 3672, 3688, 3693, 3705, 3715, 3729, 3741, 3750, 3754, 3757,
    3761, 3770, 3774, 3782, 3799, 3808, 3818, 3821, 3830, 3840, 3845, 3872, 3875, 3879, 3883, 3893, 3896, 3899, 3911,
    3922, 3940, 3946, 3952, 3956, 3962, 3972, 3994, 3997, 4011, 4023, 4028, 4040, 4043, 4063, 4066, 4074, 4077, 4089,
    4092, 4119, 4129, 4135, 4149, 4157, 4162, 4167, 4178, 4187, 4193, 4197, 4206, 4226, 4243, 4247, 4255, 4261, 4266,
    4269, 4275, 4281, 4299, 4314, 4321, 4328, 4339, 4349, 4355, 4363, 4366, 4381, 4399, 4407, 4410, 4415, 4419, 4428,
    4439, 4443, 4447, 4450, 4458, 4472, 4474, 4485, 4501, 4507, 4512, 4521, 4526, 4530, 4542, 4548, 4557, 4568, 4580,
    4593, 4599, 4604, 4607, 4612, 4619, 4630, 4636, 4643, 4661, 4667, 4673, 4679, 4689, 4699, 4702, 4714, 4718, 4733,
    4736, 4745, 4748, 4755, 4761, 4767, 4780, 4786, 4789, 4797, 4806, 4824, 4828, 4837, 4843, 4859, 4865, 4877, 4887,
    4893, 4899, 4915, 4933, 4937, 4954, 4960, 4964, 4973, 4976, 4982, 4997, 5001, 5008, 5012, 5016, 5022, 5024, 5032,
    5042, 5064, 5073, 5083, 5086, 5095, 5108, 5113, 5119, 5125, 5135, 5139, 5145, 5154, 5161, 5165, 5168, 5178, 5184,
    5187, 5191, 5204, 5216, 5221, 5227, 5235, 5238, 5242, 5248, 5268, 5278, 5287, 5292, 5296, 5298, 5307, 5325, 5337,
    5345, 5351, 5355, 5358, 5368, 5374, 5386, 5400, 5416, 5434, 5449, 5464, 5482, 5493, 5501, 5507, 5529, 5545, 5553,
    5568, 5580, 5583, 5591, 5601, 5608, 5612, 5621, 5627, 5636, 5640, 5648, 5654, 5660, 5672, 5684, 5687, 5693, 5705,
    5717, 5723, 5726, 5734, 5754, 5757, 5768, 5772, 5786, 5794, 5798, 5804, 5810, 5822, 5840, 5846, 5849, 5852, 5859,
    5867, 5871, 5873, 5883, 5888, 5891, 5901, 5904, 5907, 5912, 5921, 5927, 5942, 5946, 5952, 5969, 5972, 5976, 5986,
    6004, 6014, 6029, 6038, 6046, 6059, 6077, 6093, 6099, 6113, 6127, 6131, 6138, 6141, 6156, 6172, 6176, 6179, 6185,
    6203, 6207, 6213, 6235, 6253, 6268, 6274, 6278, 6285, 6291, 6307, 6313, 6319, 6324, 6327, 6343, 6358, 6379, 6385,
    6388, 6394, 6396, 6408, 6429, 6435, 6441, 6450, 6460, 6464, 6469, 6476, 6488, 6503, 6510, 6520, 6538, 6543, 6551,
    6556, 6577, 6589, 6603, 6611, 6623, 6633, 6646, 6652, 6656, 6660, 6663, 6672, 6676, 6698, 6706, 6720, 6732, 6736,
    6744, 6755, 6757, 6767, 6771, 6783, 6787, 6795, 6801, 6808, 6814, 6822, 6832, 6835, 6845, 6856, 6862, 6869, 6875,
    6879, 6887, 6890, 6897, 6913, 6927, 6935, 6955, 6958, 6964, 6970, 6975, 6980, 6995, 7005, 7011, 7018, 7030, 7036,
    7044, 7060, 7084, 7093, 7103, 7109, 7115, 7119, 7123, 7131, 7137, 7146, 7154, 7160, 7166, 7172, 7180, 7200, 7211,
    7227, 7249, 7255, 7263, 7269, 7284, 7292, 7295, 7309, 7318, 7324, 7328, 7340, 7350, 7355, 7362, 7368, 7371, 7389,
    7393, 7405, 7408, 7413, 7419, 7440, 7443, 7449, 7453, 7456, 7483, 7495, 7500, 7516, 7534, 7549, 7565, 7570, 7577,
    7590, 7594, 7603, 7612, 7636, 7643, 7659, 7673, 7677, 7683, 7689, 7692, 7698, 7706, 7720, 7730, 7734, 7741, 7747,
    7765, 7769, 7775, 7786, 7800, 7814, 7820, 7832, 7835, 7839, 7843, 7849, 7859, 7873, 7881, 7885, 7888, 7900, 7924,
    7936, 7951, 7955, 7967, 7985, 7991, 7999, 8008, 8014, 8024, 8031, 8039, 8047, 8059, 8075, 8079, 8082, 8088, 8093,
    8098, 8103, 8109, 8115, 8118, 8133, 8144, 8147, 8151, 8162, 8173, 8179, 8186, 8199, 8209, 8216, 8228, 8231, 8236,
    8245, 8262, 8271, 8274, 8294, 8298, 8309, 8313, 8320, 8326, 8330, 8342, 8345, 8354, 8370, 8379, 8389, 8392, 8398,
    8401, 8407, 8419, 8429, 8449, 8458, 8472, 8481, 8484, 8492, 8495, 8507, 8513, 8521, 8524, 8528, 8531, 8538, 8542,
    8556, 8568, 8580, 8592, 8612, 8621, 8632, 8636, 8651, 8654, 8664, 8675, 8684, 8690, 8698, 8707, 8725, 8736, 8743,
    8752, 8767, 8782, 8792, 8804, 8817, 8820, 8823, 8835, 8839, 8847, 8851, 8861, 8864, 8877, 8889, 8893, 8896, 8912,
    8920, 8926, 8937, 8942, 8952, 8976, 8991, 9006, 9016, 9024, 9038, 9044, 9056, 9067, 9073, 9078, 9084, 9094, 9099,
    9109, 9120, 9129, 9149, 9158, 9174, 9178, 9181, 9184, 9195, 9205, 9213, 9219, 9237, 9254, 9259, 9262, 9268, 9271,
    9279, 9288, 9298, 9302, 9305, 9314, 9319, 9324, 9327, 9337, 9340, 9343, 9351, 9366, 9374, 9385, 9388, 9397, 9411,
    9417, 9428, 9440, 9446, 9449, 9455, 9457, 9460, 9477, 9481, 9484, 9492, 9502, 9512, 9515, 9528, 9531, 9542, 9545,
    9553, 9573, 9587, 9595, 9613, 9616, 9621, 9632, 9638, 9647, 9661, 9669, 9675, 9678, 9696, 9699, 9702, 9709, 9713,
    9731, 9734, 9758, 9774, 9782, 9787, 9799, 9808, 9818, 9821, 9829, 9832, 9836, 9842, 9846, 9850, 9853, 9864, 9873,
    9888, 9891, 9906, 9909, 9922, 9938, 9946, 9958, 9961, 9970, 9985, 9996, 10004, 10016, 10026, 10030, 10037, 10047,
    10050, 10066, 10076, 10084, 10099, 10105, 10115, 10127, 10139, 10145, 10149, 10159, 10168, 10171, 10181, 10195,
    10201, 10210, 10215, 10233, 10244, 10254, 10264, 10278, 10281, 10285, 10295, 10298, 10304, 10312, 10315, 10329,
    10343, 10359, 10363, 10373, 10377, 10387, 10390, 10396, 10408, 10411, 10416, 10430, 10437, 10443, 10458, 10467,
    10473, 10479, 10489, 10492, 10509, 10512, 10516, 10525, 10531, 10540, 10550, 10558, 10574, 10576, 10584, 10595,
    10602, 10608, 10611, 10617, 10623, 10641, 10649, 10664, 10670, 10681, 10687, 10692, 10704, 10722, 10732, 10736,
    10754, 10757, 10763, 10766, 10788, 10806, 10810, 10813, 10820, 10836, 10850, 10863, 10871, 10882, 10885, 10895,
    10899, 10917, 10921, 10925, 10935, 10941, 10944, 10951, 10954, 10969, 10983,
], words: &[
    0x8800109, 0x80f0017, 0x13e, 0x80010, 0x800010e, 0x4b000e, 0x322, 0x8000324, 0x8000141, 0x24, 0x17, 0x840000e,
    0x808000e, 0x8400108, 0x80000e, 0x1b4, 0xf0279, 0x18, 0xa000f, 0x8000173, 0x9000f, 0xa000f, 0xfa, 0xf0013,
    0x8000225, 0x289, 0xa000e, 0x100019, 0x13, 0xe, 0x24, 0x39a, 0x880000e, 0x324, 0x800021b, 0x27a, 0x800002d,
    0x800107, 0x88c000e, 0x800038a, 0x377, 0xa000e, 0x9000f, 0x800002d, 0x110084, 0x1cf, 0x80000e, 0x25, 0x125,
    0x8000039, 0x124, 0x8000219, 0x107, 0x83, 0xc0033, 0x17, 0x124, 0xf0018, 0x84, 0x2f, 0x14a, 0x8000379, 0x5c, 0x3bb,
    0x377, 0x80c000e, 0xa0184, 0xf001d, 0x11, 0x2b4, 0x8000220, 0x8000221, 0x80f000e, 0x8000e, 0x1001b0, 0x800037c,
    0x8000106, 0x8000218, 0x14, 0x10001b, 0x80001c7, 0x24, 0x1cf, 0x142, 0x12c, 0x32f, 0x8000050, 0x40000e, 0x2a6,
    0x144, 0x8000083, 0x9000f, 0x84b000e, 0x7, 0xf001f, 0x80001cf, 0xa0033, 0x217, 0x28e, 0x106, 0xf001b, 0x4f000e,
    0x26, 0x13, 0x8000221, 0x1001b0, 0x2a6, 0xc000e, 0x8000386, 0x13, 0x90011, 0x800021b, 0x275, 0x8000154, 0x100017,
    0x8c000e, 0x39, 0x124, 0x4b000e, 0xa000f, 0x80000e9, 0xf01b4, 0xf, 0xf0017, 0x8000116, 0x18, 0x840000e, 0x99,
    0xf0033, 0x800002f, 0x8000024, 0x8000109, 0x809000f, 0x107, 0x80f000e, 0x800001b, 0x28e, 0x9000e, 0xf000f, 0x279,
    0xa0010, 0x8000034, 0x32, 0x359, 0x7, 0x1c, 0x8000129, 0xf0019, 0x88f000e, 0x800107, 0x124, 0xf01b4, 0x8000032,
    0x10, 0xe, 0x32f, 0x8f000e, 0x170, 0x8000220, 0x8100019, 0x8000030, 0x8000117, 0xf000f, 0x8000337, 0x109,
    0x80000ec, 0x171, 0x376, 0x4f000e, 0x10001f, 0xa000f, 0x80a000e, 0x9000e, 0x28e, 0xc000e, 0x8000108, 0x2b,
    0x40000e, 0x31a, 0x1b4, 0x8100084, 0x377, 0x3, 0x24, 0x2b, 0x15c, 0x90013, 0x120084, 0x110017, 0x40000e, 0x800004e,
    0xf01b4, 0x1d, 0x2b9, 0x13f, 0x8001e, 0x81201b0, 0x90010, 0xa0011, 0x27e, 0x39b, 0xf000f, 0x80011, 0x15, 0xb000e,
    0xb000e, 0x15, 0xf01b4, 0xf001b, 0x2c, 0x33, 0x13e, 0x80f000e, 0x840000e, 0x80001ad, 0x83, 0x80a0010, 0x800037f,
    0xa0033, 0x171, 0x90033, 0x13c, 0x8000e, 0x2f, 0xa0010, 0x11e, 0x80010, 0x1b4, 0x8000132, 0x31a, 0x80001d0,
    0x100084, 0x8000125, 0x376, 0x129, 0x80a0011, 0x800037c, 0x7001e, 0xa0011, 0x10e, 0x1b4, 0x77, 0x2b, 0x109,
    0xa0184, 0x90010, 0xa0013, 0x34, 0x19, 0x374, 0x80010, 0x12, 0xe0019, 0x8000122, 0x377, 0x9000f, 0x800002f,
    0xa0010, 0xa001d, 0x2f0, 0x8000058, 0x4a000e, 0x1b4, 0xf001d, 0x14a, 0x12e, 0x800107, 0x100084, 0x80b0033, 0x2b,
    0x15c, 0x8000374, 0x374, 0x11, 0x80c000f, 0x800000e, 0x8000389, 0x8000381, 0x810001b, 0x80000e, 0x80000e9, 0x1c,
    0x15, 0x374, 0x8000287, 0x1d, 0x77, 0x111, 0xf000f, 0x10001b, 0x800002c, 0x1b, 0x27c, 0x800001e, 0x106, 0x800013e,
    0x19, 0x25, 0xf0083, 0xf000f, 0x374, 0x800035b, 0x9000f, 0x10c, 0x2af, 0x90010, 0x880000e, 0x9000e, 0x19, 0x287,
    0xf01b4, 0x2d, 0xf000e, 0x90033, 0x83, 0xe0019, 0xf0017, 0xa0029, 0x8000134, 0x80001b0, 0x12d, 0x170, 0x2a7, 0x7,
    0x90011, 0x80d000e, 0x80000e, 0xc000e, 0x32, 0x8000124, 0xf000f, 0x1101b0, 0x15d, 0x1cf, 0x100019, 0x2, 0x1101b0,
    0x8000010, 0x15d, 0x4f000e, 0x34, 0x1d, 0x34, 0x2d, 0xa0011, 0x400107, 0x1b4, 0x10001f, 0x80000f2, 0x7, 0x108,
    0x26c, 0x29, 0xa0018, 0x800002d, 0x396, 0x8000382, 0x8000380, 0x80f01b4, 0x1d, 0x13c, 0xf01b4, 0x33, 0x4a, 0x1c,
    0x80010, 0xf, 0x8000325, 0x28a, 0x8000180, 0x184, 0x18, 0x14a, 0x1e, 0x15d, 0xf0011, 0x18, 0xa000f, 0xb0033,
    0x80f01b0, 0x34, 0x8400106, 0x1b0, 0x800028f, 0xa000e, 0x331, 0xf001a, 0x64, 0x8000287, 0x289, 0x24, 0xf000e,
    0xf001b, 0xf0017, 0x808000e, 0x8f000e, 0x8000225, 0xa000e, 0x8000374, 0x28d, 0x8800106, 0x8100017, 0x107, 0xe0033,
    0x800037b, 0x81001b0, 0x8000160, 0x1a, 0x377, 0xf01b0, 0x8000143, 0x12c, 0x80000b3, 0x7, 0xe, 0x8000186, 0x8000225,
    0x80000b2, 0x14, 0x800002c, 0x8000039, 0x88a000e, 0x90033, 0x32, 0x110084, 0x800021b, 0x80c0033, 0x10, 0x14a,
    0x8000376, 0x16e, 0x80001d7, 0x1d4, 0x8000386, 0x22, 0xf, 0x26c, 0x800004c, 0x34, 0xf0084, 0x65, 0x800037d, 0x219,
    0x170, 0x4b000e, 0x8000185, 0x1e, 0xe0019, 0x80003ad, 0x800028e, 0x40002f, 0x8b000e, 0x110017, 0x8b000e, 0x15e,
    0x84, 0x58, 0x15d, 0x374, 0x80f01b4, 0x9000e, 0x8000128, 0xf001f, 0x125, 0x800001d, 0x2d, 0xf000f, 0x31f,
    0x800038c, 0x39, 0x800015d, 0x26c, 0x7001b, 0xf000f, 0x374, 0x107, 0x2b, 0x8000382, 0x332, 0x90029, 0x80000e0,
    0x110019, 0x15, 0x2a1, 0x377, 0x400108, 0x809000e, 0xc0033, 0x8000133, 0x0, 0x124, 0x9000f, 0x80f0036, 0x12c,
    0x800012f, 0x11001b, 0x840000e, 0xb000e, 0x811001f, 0x12c, 0x28e, 0x8000224, 0x3a, 0x21c, 0x8000225, 0x8400108,
    0x376, 0x8000034, 0x800108, 0xf01b0, 0x181, 0x10, 0x0, 0x2d, 0x3da, 0xf, 0x80b000e, 0x27a, 0xa000e, 0x1f,
    0x800022b, 0x19, 0x2f0, 0x8000125, 0x39, 0x8000126, 0x218, 0x80001b0, 0x13c, 0x31a, 0x8000383, 0x3a1, 0x80000cf,
    0x809000e, 0x8000152, 0x800015a, 0x8000376, 0x400107, 0x21, 0x291, 0x377, 0x26c, 0x80010, 0x2c, 0x800013f, 0x12c,
    0xf001a, 0x8000017, 0x800014d, 0xa0013, 0xa0010, 0x2b, 0x218, 0x800004b, 0x4a000e, 0x810001b, 0x132, 0x8000010,
    0x800000e, 0x39e, 0x80000ee, 0xf0019, 0x17, 0x800001c, 0x8000217, 0xf0033, 0x2a7, 0xa0010, 0x2a6, 0x2f, 0x80b02c9,
    0x1a, 0x8120084, 0x83, 0x12e, 0x28e, 0xf001a, 0x800026c, 0x24, 0x28d, 0x107, 0xf01b0, 0x34, 0x1af, 0x278, 0x2d,
    0x170, 0x131, 0x26c, 0x32, 0xe, 0x109, 0x379, 0xf01b4, 0x80000d1, 0x1b, 0x2d, 0x80a000e, 0x90010, 0x8000141,
    0x800012a, 0x17, 0x8090033, 0xf000e, 0xa001b, 0x80f01b0, 0x8000049, 0xa0010, 0xf0019, 0x8110017, 0x11, 0x26,
    0x100018, 0x184, 0x8000124, 0x12d, 0x39, 0x800011c, 0x2d, 0x1a, 0x8000219, 0xb000e, 0x800012d, 0x13a, 0x800000f,
    0x2af, 0x34, 0x13c, 0xf000e, 0x21c, 0x8000050, 0x9001e, 0xa000f, 0x7001e, 0x9000e, 0x129, 0x8090010, 0x800038b,
    0x80000cf, 0x800021c, 0x88a000e, 0x80f01b4, 0xf001b, 0xb000e, 0x8000221, 0xb000e, 0xa0010, 0x32, 0x120, 0x80001ce,
    0x80001b4, 0x2a5, 0x8000013, 0x80000e, 0x800015c, 0x3a, 0x810001a, 0x2c, 0x6, 0x1ce, 0x13, 0x2d, 0xa001a,
    0x8400031, 0x80f01b4, 0xa001d, 0x2c, 0x800012f, 0x840002f, 0x2c, 0xa001b, 0x8000217, 0x9000e, 0x10, 0xa000e,
    0xb000e, 0x2f0, 0x2d, 0x2a7, 0x400107, 0x800002f, 0x27, 0x100019, 0xa001b, 0x18, 0xf0017, 0x7, 0x2c, 0x29, 0x2c,
    0xf, 0x374, 0x28, 0xd0, 0x1a, 0x141, 0x800028a, 0x12, 0x6, 0x8000142, 0x40000e, 0x9001d, 0x8000224, 0x9001d,
    0x8000177, 0x808000e, 0x110084, 0x80c000e, 0x100084, 0x8000145, 0x800037c, 0x8000387, 0xc000e, 0x1d7, 0x109, 0x39,
    0x1cf, 0x1b0, 0x8000136, 0x31a, 0x84f000e, 0x100084, 0x25, 0x80000e, 0x90033, 0xf000e, 0x1b, 0x13, 0xf01b4, 0x3a,
    0x8000224, 0x1b0, 0x32, 0x107, 0x10001a, 0x24, 0x21c, 0xa0019, 0x2f1, 0x9001e, 0x2f0, 0x3a, 0x80001b4, 0x15d,
    0x332, 0x11001b, 0xf, 0xf, 0xe0019, 0x8400109, 0x80b02c8, 0x80f001a, 0x15d, 0x324, 0x8000127, 0x8000011, 0x8090010,
    0xf0084, 0x107, 0xb000e, 0xa0033, 0xf01b0, 0x8000359, 0x2a1, 0xb000e, 0x8000013, 0x29, 0x800015c, 0x1e, 0xe,
    0xa0010, 0xa001d, 0x339, 0x15e, 0x121, 0x1ab, 0x170, 0x9000f, 0x8000147, 0x18, 0x33, 0x142, 0x120, 0x800010e, 0x0,
    0x2c, 0x1c3, 0x80f01b4, 0x10001d, 0x110083, 0x10001b, 0x12c, 0x14a, 0x80001b4, 0x8000152, 0x2b0, 0x80f001d,
    0x80000d0, 0x142, 0x8000218, 0xf, 0x8000107, 0x8000324, 0x3b, 0x288, 0x3bb, 0x26c, 0x1101b4, 0x3, 0x0, 0x11e,
    0x11b, 0x8000106, 0x800001f, 0x18, 0x8000376, 0xf0019, 0x8000116, 0x3da, 0x376, 0x8000135, 0x4f000e, 0x9000e,
    0x80a0033, 0x32b, 0xf000e, 0x100017, 0x22, 0x126, 0x90029, 0x106, 0x80a001b, 0x8000217, 0xe, 0x8400106, 0x15c,
    0x27c, 0xa000f, 0x8000149, 0xf0084, 0xa0033, 0x800107, 0x80000d3, 0x21c, 0x8b000e, 0x106, 0x6000e, 0x10, 0x1b,
    0x10001b, 0x26, 0x40000e, 0x14a, 0x141, 0xf0279, 0x32, 0x279, 0xa0011, 0x800013c, 0x8000185, 0x184, 0x800015d,
    0x9000e, 0xa0029, 0x8001e, 0xb000e, 0x3a, 0xf000e, 0x4b000e, 0x80000b1, 0x800013a, 0x84b000e, 0x800028e, 0x29,
    0x2af, 0x800001a, 0x840000e, 0x2fd, 0x7001e, 0x1ab, 0x80f000f, 0x4f000e, 0x2b, 0x12, 0x88c000e, 0x170, 0x376,
    0xa000e, 0x34, 0x100019, 0x84, 0x3a, 0x4a, 0x377, 0x171, 0xa0033, 0x12, 0x129, 0x31a, 0x90033, 0x377, 0x80000d0,
    0x90010, 0x12, 0x4f000e, 0xf0084, 0xc000e, 0xa001f, 0x80a001d, 0x8000217, 0x15c, 0x40, 0x376, 0x11, 0xa0010, 0x33,
    0x8a000e, 0x377, 0x2b, 0xf001d, 0x2b, 0x7, 0x6, 0x10001a, 0x80b000e, 0x2a6, 0x8000124, 0x31a, 0x107, 0x26c,
    0x8000376, 0x15, 0x377, 0x800013a, 0x376, 0x219, 0x10, 0x7, 0x13a, 0x807001e, 0x800037e, 0x28d, 0x184, 0x80e000e,
    0x1b0, 0xf001b, 0x10, 0x8000031, 0x80e0033, 0x15, 0x8b000e, 0x41, 0x107, 0x800012e, 0x4a000e, 0x80c0033, 0x121,
    0x8000e, 0xf0018, 0x8080010, 0x35d, 0x800015c, 0x2c, 0x23, 0x25, 0x70011, 0x8800106, 0x80001ae, 0x8000137, 0x33,
    0x10c, 0x13c, 0xa0033, 0x124, 0x14a, 0x80f000e, 0x80001ce, 0x80000e, 0x1b4, 0x800012a, 0x9000f, 0x800003a, 0x99,
    0x4f000e, 0x1a, 0x80000bf, 0x8a000e, 0x800109, 0x19, 0x39, 0x170, 0x10, 0x11, 0x1d, 0x32, 0x3, 0x800028e,
    0x80001b4, 0x16e, 0x80001d2, 0x33, 0xcf, 0x8080010, 0x8800108, 0xf001f, 0x6, 0x80a000f, 0x10001b, 0x800010c, 0x28a,
    0x40000e, 0xf000f, 0x32, 0xb0033, 0x1c, 0x40000e, 0xf001d, 0x0, 0x80000c0, 0x800015d, 0x170, 0x12e, 0x100017,
    0x110019, 0x8000036, 0x1a, 0xf0011, 0x331, 0x800013c, 0x8000045, 0x1f, 0x4a, 0x1d4, 0xc000e, 0x9000f, 0x84f000e,
    0x88b000e, 0x23, 0x170, 0x88f000e, 0x3, 0x8400030, 0x80e000e, 0x15, 0x109, 0x1cf, 0x107, 0x288, 0x1b0, 0x800015f,
    0x8000044, 0x2, 0x17, 0x800002e, 0x2f6, 0x70010, 0x133, 0x8000043, 0x8000024, 0x33, 0x34, 0x8000e, 0xa0184,
    0x8000033, 0x39, 0x8000288, 0x107, 0x15, 0xb000e, 0x8000057, 0x27, 0x3a2, 0x800107, 0x8000184, 0x80f000e, 0x2c,
    0x810001a, 0x10001b, 0x40000e, 0x109, 0x88b000e, 0x14a, 0x8000122, 0xf001b, 0x80f001b, 0x800015a, 0x2a1, 0x8000042,
    0x80f0013, 0x11001a, 0x110084, 0xf000e, 0x10, 0x58, 0x107, 0x80010, 0x9001b, 0x800009d, 0xe0033, 0x809000f,
    0x800107, 0x8000218, 0x8001b, 0x80b000e, 0x9000e, 0x100083, 0xf001d, 0x14, 0x1b4, 0x27, 0x11, 0x40000e, 0x80a0010,
    0x8000219, 0x1001b0, 0x8c000e, 0x80002fb, 0x1b, 0x17, 0x8100036, 0x2f6, 0x25, 0x80001b4, 0x35, 0x2f0, 0x120017,
    0xa0010, 0x8000e, 0xe, 0x12d, 0x1cf, 0x1f, 0x106, 0xc000e, 0x26, 0x10001d, 0x376, 0x34, 0x1f, 0x1c2, 0x8001d,
    0x27a, 0xc000e, 0x110017, 0x100017, 0x800013f, 0x7001d, 0x81101b0, 0x3a, 0x109, 0x8000160, 0x19, 0x379, 0x100017,
    0x26c, 0x15d, 0x8000129, 0x8000154, 0xb02c9, 0x800037f, 0xf000e, 0x8000e, 0x80001d1, 0x8400109, 0x2d, 0xa000f,
    0x8000152, 0x377, 0xe, 0x106, 0x40000e, 0xe, 0x400107, 0x1b4, 0x27, 0x80a000e, 0x12, 0x2d, 0x19, 0x8000109,
    0xa000e, 0x8000109, 0x31a, 0x80000b6, 0x800022b, 0x29, 0x100084, 0x800026e, 0x7001e, 0xe, 0x7, 0x16, 0x2fd, 0x1b4,
    0x800013a, 0x338, 0x8000126, 0x32c, 0xc0033, 0x324, 0x39c, 0x800012c, 0x2d, 0x800108, 0x1a, 0x7, 0x8000023,
    0x800012e, 0x8000032, 0x2c, 0xf001d, 0x80f01b0, 0x106, 0x107, 0xf000f, 0x19, 0x84, 0x1d, 0x811001b, 0x34, 0x15d,
    0x84a000e, 0x33, 0x34, 0x8000121, 0x8000374, 0x100017, 0x1b, 0x1f, 0x374, 0xf0084, 0x6, 0x110084, 0x39f, 0xf01b4,
    0x374, 0x28e, 0x374, 0xb000e, 0x880000e, 0x142, 0xc0033, 0x331, 0x8000e, 0x13, 0x2, 0xf01b0, 0x13a, 0x8b000e,
    0x80001c4, 0x84a000e, 0x1cf, 0x800010c, 0x800037e, 0xe0019, 0x12e, 0x400107, 0x31a, 0x80001bb, 0xa0033, 0x24, 0x17,
    0x800002b, 0x8000107, 0x6, 0x2e, 0xf0017, 0x800010e,
] };
