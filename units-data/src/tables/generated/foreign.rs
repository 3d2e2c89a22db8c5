// @generated from units-data/definitions by units-data/generator. Do not edit.

use crate::tables::vocabulary::hash::{NameTable, Pilots};

/// The names in other languages: in lower case, except symbols that only their case tells apart.
pub static FOREIGN: NameTable = NameTable { pilots: Pilots(&[
    133, 0, 3, 0, 17, 8, 41, 1, 21, 14, 3, 1, 10, 0, 0, 1, 39, 18, 25, 1, 19, 52, 4, 1, 25, 43, 172, 0, 0, 117, 0, 0,
    16, 336, 5, 55, 81, 70, 15, 0, 3, 37, 73, 56, 9, 1, 9, 2, 35, 272, 1, 108, 15, 9, 3, 13, 5, 44, 0, 95, 43, 11, 0,
    18, 70, 0, 3, 0, 0, 1, 2, 24, 1, 84, 3, 5, 5, 0, 59, 3, 0, 23, 32, 12, 56, 98, 118, 22, 72, 5, 5, 68, 103, 138,
    378, 27, 133, 123, 153, 289, 22, 0, 19, 6, 25, 264, 17, 14, 0, 475, 35, 1, 166, 1, 98, 26, 89, 76, 27, 1, 2, 19,
    19, 4, 5, 14, 13, 41, 10, 1, 39, 16, 525, 46, 5, 198, 287, 379, 4, 48, 128, 7, 0, 4, 53, 4, 10, 27, 5, 25, 396,
    1449, 19, 4, 20, 69, 39, 1, 16, 6, 93, 66, 46, 75, 185, 298, 197, 44, 82, 262, 1671, 48, 27, 46, 220, 90, 5, 2261,
    13, 21, 77, 22, 22, 7, 34, 6, 101, 2, 289, 490, 0, 118, 8, 0, 513, 1431, 1, 332, 3, 201, 334, 355, 2, 305, 153, 77,
    26, 4, 17, 19, 34, 196, 474, 40, 20, 0, 154, 27, 417, 133, 175, 8, 0, 266, 1031, 4, 358, 11, 5, 61, 520, 797, 6,
    68, 337, 7, 22, 387, 123, 19, 346, 261, 1164, 381, 54, 1518, 595, 529, 176, 112, 129, 14, 359, 101, 0, 1, 2, 639,
    0, 805, 1111, 20, 5, 27, 0, 3, 781, 242, 368, 829, 10, 292, 1078, 571, 3, 9, 1089, 92, 1, 2, 0, 3, 5581, 3, 27,
    173, 20, 56, 0, 647, 1348, 0, 1707, 10063, 96, 19, 18, 40, 147, 281, 1858, 997, 112, 34, 0, 28, 86, 2, 351, 529, 0,
    533, 1, 4231, 2333, 81, 1284, 1156,
]), text: "\
    часmillimeternthsdlivredobsonunitnanosecondeprs㏌\
    ㎘sqmtius㍱デシベルграммрад海里\
    kgwt毫安㎁平方公尺mikrogrammквадратныйmégaoctet匁\
    cumimicrogramoмиллиметрgrns焦wochen公頃оборот\
    маミリリットルukgilldegndiabdfeet㎖impfloz\
    летcalendaryearпа㏁bdfootузлаtablespлюмен\
    qrtインチamphrмиллисекундымкфビットlitrojulianyear\
    нанометр㎀キロワットftcandle摄氏度siècle㎾angulardegree\
    граммаkiloherciodécimètregigavatiosqms㏄месяцаpels\
    立方米téraoctetmegawattstundedznmetricteaspoonсекундыгенриfoodcalorie\
    celsiusheatunitキロパスカル㎚pferdestärke㎊gramoмиллисекунду㎎\
    ватта立方公尺ustonfaradiokilowattstunde釐米impgallonсек\
    микрограммマイクロ秒mcgmumdrehung㎑wocheminutoтл\
    мзвヤードcúbicascfusradianesinchh2oмкаsolaryear\
    смrpmsмесяц毫安时ans㎕平方厘米dezimetern\
    postscriptpointonza克kmtrpersonyearcircularmilannéemicrosegundo\
    atmósfera㍶centígradoпфmonatebrpintnœud㎏\
    cucmpcntussurveyfoot千克kilovatioシーベルトgmfkipfoot\
    squareyardкулон毫米boilerhorsepowercubickilometrefahrenheitdegreeimperialfloz㎉\
    мксhectareaзиверта㎫литровflbarrelcuadrado㎢\
    ヘルツwinebottleгаhoraлатмпроцентовメガバイト\
    squaremillimeterкалорияdlrswinegallonキロメートル瓦atmsgrammole\
    yardaimperialgalloncubicfootгбитcubelandmilepcespferdestarke\
    ㎩сантиметровintfeetbshtagetérawattheureкаquadratzentimeter\
    squarearcmincbmhftaqминутуcúbicaгнcubicinchlinft\
    kilowatthr兆瓦时メガワット週std千赫ktaslightsecond\
    degw㎅milimetroseamilecwts比特squarecentimeter㎒\
    synodicmonthmètreнфмиллилитрhectolitroミリシーベルト公吨vatio\
    милиkilometroчасовnanosekundenpfundкилобайттонна㎜\
    internationalunitklickккалflozsштcentennia华氏度megajulio\
    マイクロメートルgrtcubiccentimetrecircmilマイルgalonestropicalyearseemeile\
    surveyacreimperialpeckmanyearгодаtroyozガロン㍺неделю\
    ㏅milivatiolbmsузловミリ秒㎣kalorieкб\
    julio㏀бит兆瓦микрометра分鐘миллилитраsqmeter\
    千米lnkatmosferaбитаmetroinchesh2ogregorianyear°fahrenheit\
    ukgallondlrкулоновデシリットルмикрограмма分метровcubicos\
    voltamperereactivecubiccentimeterheurerfttonsforceкилометракджcubicdecimetre\
    centilitroпаскалейлюменовsolarradiusмикрометровoztrВkipfeet\
    摩尔kmphr伏mikroliterdegreetmlnsдж㎹\
    kaloriencstoke市尺гПаdegreesecentimètre升吉瓦\
    monatencircularinchdegreeemilliamperestundeキロワット時卡мкзвoilbarrel\
    mégawattmikrometerndthsдециметрdécibelквадратногоpferdestaerkeicfm\
    欧футаgrosstonヘクトパスカルgunterschainтоннынанометровahrs\
    герцsqfootsurveyftмиллилитровusfeetppbsukqtcubicyard\
    英里galónметрdíalibraатмосферамегаватта磅\
    комbritishthermalunit㎌surveymiledegreestahssqmtrгигабайта\
    lyrsvoltampusquartukbushel兆焦㏉degreesw㎓\
    squarecentimetre千卡kubikzentimeterкбитmceмилямесmnths\
    гвтаmrd千牛seemeilen㎪мДжsunradius\
    squaremetreuscuplbmolesмНµµfcyd㎗миллиграммов\
    坪мегабайтunzeusacrepfus公顷mégawattheureметра\
    millisekundetagcubesapothecarypound貫㏛mégapascal㎵\
    メートルoztsджоулейцентнераtonrefrigeration㏊squarekilometreヘクタール\
    小時キロカロリーштукиdécilitreкм公斤nauticalleaguecfms\
    metriccupnanosekundeбайтаdezimeterrevolucionesusmileearthmasstnes\
    lightminutesquarefeetmilisegundoukpt平方メートルgalonマイクロシーベルトфарад\
    centimetroфутовメガヘルツкmicroseconde㎝килокалорийfthm\
    мклgramcalorieknthhdssquarearcsecangularminuteгцsqyard\
    uktonузел公里кнppvмикрометрнанометраbtuph\
    statutemileushundredweightкилокалории周quadratmeterimperialgillimperialpintvoltio\
    公升ナノメートルГПаmlnincheshgbasispointдней時間\
    моляобньютонnetton㎈噸tblsmilivoltio\
    brakehorsepowerммольминgigohmканделаfußinternationalfeet立方厘米\
    кубimperialtonсуткпаМДжhectáreaworkhournoeud\
    sekundewatthrlbfintechnicalatmosphereгектаровцентнеровbrbarrelsqfeet\
    iwgtblspsカロリーатмосферыцмкмоль千焦киловатта\
    千欧unzenculombio㏃калорий字节usfootsqyds\
    ваттramsdenschainмиллисекундaño㎳troygrain㎴ミリメートル\
    小时дюймамкмкилограммовhercioftpoundenzymeunitкельвин\
    минуты亩ニュートンнеделиlbmolsпаскальгерцаseconde\
    ㎽uspeckдбzentiliternmetriccaratбайтbrgillдецибел\
    オームgradokilocaloriaкдджоуля赫兹hektarussurveyfeet\
    texpointキロジュールdrypintsquaremillimetrecubicmillimetreквcentenniumсутки\
    knotenmilliamperestundenmarineleague微升thmssolarluminosity㍳siderealminute\
    lbforce欧姆мinchlbfusfluidounceftkipchevauxangularsecond\
    degreesn英尺intfootmilligrammомкиловаттkwatthour立方センチメートル\
    kilovoltioлмgigahercio㍷milla㎛brlsdegreew\
    printerspointкулонаamperesecondsquaremeterozflkilokalorienftlambertusteaspoon\
    standardgravityquadratmillimetermoonmasskmhrmegawattstundenпроцентаmeileozfin\
    сантиметраbrtondrpsмсkilogramomiliamperioquadratkilometersiderealyear\
    imperialfluidouncesqkms公克didotpointmetrictablespoonzentimeternreamur厘米\
    literncuadrada㎱ワット米lmtrградусlightday\
    perckilómetrocelsiusdegreecuadradasрадианprozentメガパスカルампера\
    brflozdeziliterpulgada毫瓦кубическихliquidbarrelelectronmassjupitermass\
    гcarré秒дециметраdioplbsfцентнермм\
    ustherm千瓦时㎺㎧segundopersonhourusptкубического\
    амперзв平方キロメートルпроцентквтггцteelöffelmegavatio\
    アンペアtnsstundencucharaditamikrosekunde毫摩尔㎃jahr\
    dege㎶monatkgrcukmdecímetronanómetrosekunden\
    ф帕wattstundenмегаваттсуток㎸whrsmanhr\
    lighthourussurveymileмкгмбитmillisecondemetrichorsepowerlunarmonthвт\
    ㏓footlbusgallonтесла瓦时纳秒бкjahren\
    degreecentigrademnthdrygallonмПаstkcubicazentimeterパーセント\
    キロボルトtrn弧度cufeetteaspnナノ秒市里平方センチメートル\
    килокалорияneutronmasscarréshenrioмиллиметраamperiokilowattstundenbrhundredweight\
    ozav時chevalimppt㎄цельсиймильcuadrados\
    сантиметрсекундセンチメートルtrozギガヘルツcudmporcordfoot\
    нс开尔文siderealmonthкельвинамесяцевминута㎦grn\
    литрsqdegвacreftcuinchpieМВグラム\
    inshgtblspnsвольтаkubikmetermiligramomesesfreightton微米\
    キログラムкилометровustsp攝氏度мгradiándwtsdécigramme\
    liquidquartbtuhr㏈par千伏год㎙ohmio\
    usftcubicmile千帕оборотовkubikmeternkilokalorieassaytonгигабайт\
    surveyfootпаскаляmanmonthshorthundredweightмгцleapyear百帕лк\
    英寸kilocaloríaдняpourcentsqinchфутlargecalorieliquidgallon\
    kilowattheurekwhrsusgillgigawattstundenパスカルpersonmonthкгpxs\
    smallcaloriebarrilстолбаньютонаélectronvoltimpqtsquaredegreestandardatmosphere\
    минут赫ustbspbrpeckcbfbinarydigitmillimicronkilomètre\
    люксmeterncentigrado公分degrégigawattheure°celsiuscubicmillimeter\
    млtorrskilometernклмиллиметровmikrosekundensqmetreч\
    дециметровミリアンペアмегабайтаftwgapscrupleгкалcubicdecimeter平方公里\
    tspns加仑吨brbusheljourtbspnswattheureтонн\
    cpoise毫升кельвиновpcecaloriacubicmetrebrquartcucharada\
    мквinchhgqtlstonnenштукмОмbigpointlegalcup\
    surveyfeetdozs年ртутногоigalpoundsforcekubikmillimeteruuf\
    bohrradiusсекунду㎷nautmile°kelvin千瓦㎔天\
    市斤дмcordfeetmeilencablelengtharpentlinwattstundeavoirdupoisounce\
    nanomètre兆帕平方毫米sqftsmillimètrepiedsolarradii㍴\
    sqmtsukpintлитракиловольтаnudoштука立方メートルgramm\
    knts牛nmlsstundenkilometerмВ㎭airmilerevolución\
    барstückбеккерельukhundredweightpetroleumbarrelnrtftwcliquidounce\
    squarefootsurveychain㎍thermochemicalcalorie㎲盎司нtagen\
    megaherciohectómetrorackunittlnтtonforceukfloz㎇\
    cbms平方千米公噸lksвольтcentímetropferdestärkenamperestunde\
    dezibelshtonlnfthektoliter㎬dutzendpersondayрт\
    миллиграммаdegcentocta安ベクレルnanosegundomikrometer㏐\
    ㏜millisekundenマイクログラムギガバイトgreatgrossamusmicromètreрадиана\
    barrilesdegreescentigradequadratmeterndryquartwaterhorsepower毫秒douzaineградуса\
    cubicascaloría㎟гектар㎠hektoliternbnsgunterslink\
    degt㎆brgallon卡路里gramsforceоборотаelectrichorsepower兆赫兹\
    kilogrammmicromicrofaradcubickilometermililitromikroliternatmosfathcumtr\
    ㎐ukquartオンスденьсекундазиверт平方米fldram\
    cbftキロヘルツpksrmtengineerschainцельсияsurveyyardkilogramcalorie\
    молейМВтtourinchlbeshpumdrehungenセンチmetrictonne\
    footlbf千赫兹cststonneforcemégahertzmoismicrolitro㎿\
    атмосфер㎡ampsecondджоульuspintポンドsquareinchppms\
    миллисекунда纳米дюймmégaélectronvoltгджavoirdupoispoundsiderealhourс\
    sennightftcdliquidpintмоль㎼кгцгбcft\
    микрограммов㎞dyssemana星期décamètre安培キロリットル\
    cuydsapothecaryouncegrammoleculeblnkgforceacreinchusdollarastronomicalunit\
    瓦特дюймовjahrekilogrammoleリットルamperestunden微克micrómetro\
    ミリグラムgigawattstundeМПаmicrogmケルビンтбglnkubikdezimeter\
    ノットcúbicos㎥トンmechanicalhorsepowerwhscúbicoфарада\
    кмольregistertonlunarmassボルトinternationalfootлюменакилограммаквадратных\
    longhundredweightimperialbushelblsмВт微秒киловольт市两cubico\
    ㏝кубическийprodegreenбараprotonmassフィートpouce\
    МОмbakersdozenнеделя毫伏люкса平米deuteronmassusfloz\
    ㎻sqmilemilímetroдецибела帕斯卡esslöffelshippingtoncubicmeter\
    нмstundeimperialbarrelкилограммrightangleмбpoundsterlingsiderealsecond\
    公尺華氏度siderealdaypoundssterling㎋сткалорииhectomètre\
    commonyearキロバイトdocenaustablespoonкал分贝英亩squaremile\
    分米zentiliter分钟cubicfeetampturnкилометромаバイト\
    МНграммовdecilitro日dezilitern牛顿usqtzoll\
    drybarrelrefrigerationtonqkmsemaineгектараpferdestaerkenmesdecibelio\
    週間килобайтаtoneladasunmass市寸недельchsмиллиграмм\
    kiloélectronvoltinchwcна㎂㎰ラジアンminuten㏖\
    mégajouleジュールtne㎤兆赫°сsquarekilometersurveyorslink\
    ньютоновhektopascal焦耳usbushel毫克kilojuliomuonmassimperialquart\
    inozfモルfluiddram伏特градусовчасаsurveyorschain",
bounds: &[
    0, 6, 17, 21, 26, 36, 47, 50, 53, 56, 60, 63, 66, 78, 88, 94, 100, 104, 110, 113, 125, 135, 155, 165, 168, 172,
    182, 200, 204, 207, 213, 219, 231, 235, 253, 259, 263, 266, 272, 275, 282, 288, 300, 304, 307, 313, 321, 328, 338,
    341, 350, 355, 379, 385, 394, 399, 409, 425, 428, 443, 451, 460, 467, 470, 483, 495, 505, 516, 525, 529, 532, 544,
    548, 557, 567, 581, 584, 598, 612, 622, 633, 648, 666, 669, 682, 685, 690, 714, 717, 727, 739, 744, 751, 765, 771,
    780, 786, 806, 821, 825, 834, 837, 842, 848, 852, 858, 867, 875, 879, 887, 894, 900, 909, 913, 917, 927, 936, 939,
    942, 954, 964, 979, 983, 986, 990, 1000, 1011, 1017, 1029, 1039, 1042, 1053, 1057, 1063, 1069, 1074, 1077, 1081,
    1085, 1097, 1103, 1112, 1127, 1130, 1137, 1147, 1157, 1163, 1179, 1193, 1209, 1221, 1224, 1230, 1238, 1252, 1255,
    1267, 1275, 1283, 1286, 1295, 1305, 1309, 1313, 1315, 1321, 1339, 1354, 1370, 1384, 1388, 1398, 1416, 1419, 1423,
    1431, 1436, 1450, 1459, 1467, 1471, 1479, 1483, 1495, 1498, 1520, 1527, 1530, 1534, 1548, 1552, 1569, 1581, 1585,
    1589, 1601, 1608, 1612, 1621, 1626, 1636, 1645, 1660, 1663, 1666, 1672, 1676, 1687, 1691, 1694, 1703, 1710, 1714,
    1720, 1736, 1739, 1751, 1757, 1761, 1779, 1789, 1810, 1816, 1821, 1829, 1838, 1848, 1860, 1865, 1881, 1891, 1894,
    1911, 1916, 1924, 1929, 1933, 1942, 1951, 1960, 1984, 1987, 2002, 2009, 2018, 2025, 2037, 2045, 2055, 2067, 2074,
    2082, 2088, 2097, 2100, 2112, 2115, 2124, 2128, 2138, 2147, 2150, 2157, 2161, 2166, 2169, 2175, 2181, 2201, 2207,
    2227, 2234, 2240, 2243, 2252, 2260, 2265, 2274, 2287, 2299, 2307, 2310, 2324, 2342, 2364, 2367, 2379, 2386, 2404,
    2419, 2424, 2427, 2436, 2454, 2460, 2474, 2484, 2500, 2514, 2525, 2547, 2551, 2553, 2560, 2566, 2571, 2574, 2584,
    2591, 2595, 2599, 2602, 2610, 2616, 2622, 2628, 2636, 2647, 2650, 2656, 2663, 2675, 2682, 2699, 2717, 2720, 2728,
    2737, 2746, 2757, 2761, 2777, 2785, 2807, 2820, 2824, 2827, 2835, 2843, 2864, 2876, 2886, 2906, 2910, 2918, 2924,
    2932, 2954, 2960, 2964, 2968, 2977, 2983, 2989, 2997, 3001, 3006, 3024, 3042, 3045, 3051, 3069, 3072, 3082, 3090,
    3093, 3098, 3116, 3120, 3127, 3134, 3142, 3148, 3151, 3159, 3162, 3178, 3184, 3199, 3207, 3210, 3218, 3224, 3229,
    3235, 3237, 3240, 3246, 3255, 3258, 3264, 3273, 3284, 3289, 3296, 3300, 3305, 3308, 3311, 3335, 3338, 3354, 3358,
    3364, 3368, 3374, 3388, 3398, 3410, 3413, 3418, 3433, 3436, 3439, 3450, 3453, 3465, 3469, 3483, 3499, 3515, 3518,
    3533, 3548, 3554, 3572, 3582, 3592, 3596, 3602, 3616, 3620, 3629, 3640, 3650, 3659, 3671, 3677, 3686, 3690, 3701,
    3711, 3722, 3726, 3744, 3749, 3776, 3786, 3796, 3806, 3821, 3823, 3835, 3838, 3860, 3864, 3870, 3881, 3884, 3888,
    3900, 3913, 3917, 3923, 3928, 3936, 3942, 3946, 3949, 3967, 3985, 3990, 4001, 4016, 4038, 4041, 4053, 4065, 4077,
    4083, 4089, 4107, 4113, 4116, 4124, 4134, 4142, 4148, 4156, 4160, 4172, 4178, 4181, 4184, 4188, 4198, 4213, 4223,
    4229, 4235, 4249, 4253, 4270, 4282, 4288, 4299, 4305, 4311, 4317, 4326, 4334, 4339, 4346, 4352, 4357, 4376, 4392,
    4410, 4418, 4424, 4427, 4433, 4445, 4463, 4465, 4477, 4483, 4501, 4507, 4512, 4520, 4523, 4537, 4543, 4549, 4554,
    4562, 4575, 4597, 4601, 4604, 4613, 4616, 4634, 4640, 4650, 4656, 4678, 4684, 4691, 4701, 4715, 4727, 4730, 4745,
    4757, 4763, 4777, 4787, 4794, 4797, 4803, 4807, 4818, 4829, 4837, 4843, 4857, 4866, 4871, 4882, 4886, 4898, 4904,
    4910, 4922, 4930, 4948, 4955, 4971, 4986, 4990, 5000, 5010, 5016, 5034, 5046, 5052, 5056, 5071, 5074, 5088, 5095,
    5101, 5103, 5110, 5122, 5127, 5134, 5147, 5155, 5161, 5168, 5178, 5182, 5198, 5207, 5234, 5244, 5248, 5258, 5261,
    5266, 5269, 5273, 5280, 5293, 5305, 5317, 5328, 5332, 5344, 5353, 5363, 5378, 5395, 5403, 5407, 5422, 5438, 5443,
    5448, 5468, 5473, 5477, 5481, 5490, 5501, 5517, 5529, 5547, 5552, 5558, 5568, 5584, 5595, 5601, 5607, 5613, 5621,
    5624, 5633, 5636, 5640, 5652, 5660, 5664, 5674, 5687, 5696, 5708, 5715, 5733, 5745, 5751, 5760, 5767, 5773, 5793,
    5805, 5817, 5828, 5830, 5836, 5839, 5857, 5861, 5865, 5879, 5883, 5890, 5899, 5902, 5905, 5912, 5922, 5926, 5948,
    5958, 5962, 5986, 6000, 6006, 6012, 6022, 6031, 6043, 6046, 6053, 6064, 6076, 6085, 6088, 6092, 6096, 6099, 6104,
    6107, 6111, 6121, 6131, 6139, 6141, 6144, 6155, 6171, 6181, 6184, 6188, 6193, 6202, 6214, 6220, 6228, 6240, 6256,
    6266, 6270, 6273, 6279, 6287, 6297, 6303, 6309, 6313, 6319, 6335, 6339, 6348, 6354, 6357, 6363, 6373, 6388, 6403,
    6406, 6412, 6418, 6424, 6433, 6439, 6466, 6488, 6499, 6506, 6512, 6532, 6539, 6554, 6569, 6573, 6576, 6582, 6587,
    6590, 6604, 6612, 6621, 6639, 6651, 6672, 6676, 6691, 6695, 6698, 6706, 6710, 6719, 6732, 6748, 6762, 6774, 6777,
    6780, 6788, 6793, 6795, 6801, 6807, 6810, 6814, 6823, 6828, 6835, 6847, 6857, 6866, 6871, 6881, 6887, 6902, 6922,
    6927, 6936, 6940, 6947, 6951, 6962, 6973, 6978, 6981, 6984, 6990, 6996, 6999, 7004, 7008, 7017, 7023, 7039, 7050,
    7061, 7069, 7085, 7095, 7109, 7117, 7135, 7141, 7149, 7155, 7159, 7165, 7177, 7183, 7191, 7197, 7203, 7215, 7227,
    7240, 7245, 7251, 7266, 7278, 7289, 7293, 7296, 7308, 7314, 7326, 7340, 7353, 7358, 7370, 7388, 7398, 7401, 7407,
    7413, 7416, 7427, 7438, 7448, 7456, 7462, 7472, 7478, 7484, 7497, 7506, 7521, 7525, 7530, 7540, 7544, 7566, 7579,
    7586, 7588, 7608, 7626, 7644, 7648, 7657, 7665, 7679, 7691, 7696, 7702, 7705, 7713, 7717, 7723, 7732, 7740, 7746,
    7752, 7770, 7773, 7780, 7790, 7797, 7806, 7812, 7818, 7822, 7828, 7836, 7842, 7850, 7858, 7868, 7872, 7875, 7891,
    7895, 7906, 7921, 7924, 7934, 7948, 7951, 7959, 7967, 7973, 7976, 7979, 7985, 7989, 7997, 8003, 8014, 8023, 8033,
    8049, 8059, 8065, 8077, 8082, 8093, 8097, 8107, 8110, 8115, 8121, 8131, 8151, 8155, 8165, 8183, 8188, 8192, 8195,
    8199, 8215, 8219, 8222, 8229, 8240, 8246, 8252, 8270, 8285, 8300, 8303, 8307, 8318, 8328, 8339, 8342, 8363, 8366,
    8372, 8374, 8379, 8389, 8400, 8408, 8411, 8413, 8421, 8427, 8430, 8434, 8446, 8452, 8455, 8465, 8476, 8490, 8502,
    8509, 8514, 8518, 8528, 8531, 8538, 8547, 8551, 8573, 8580, 8584, 8587, 8599, 8610, 8620, 8623, 8626, 8639, 8660,
    8675, 8685, 8689, 8700, 8714, 8722, 8739, 8752, 8760, 8775, 8781, 8789, 8803, 8810, 8818, 8821, 8833, 8836, 8847,
    8850, 8861, 8865, 8868, 8876, 8885, 8895, 8909, 8927, 8936, 8945, 8960, 8974, 8983, 8994, 8999, 9003, 9008, 9011,
    9018, 9027, 9035, 9049, 9061, 9070, 9076, 9080, 9095, 9098, 9101, 9115, 9129, 9139, 9154, 9164, 9170, 9174, 9180,
    9184, 9195, 9204, 9215, 9222, 9231, 9235, 9245, 9255, 9259, 9269, 9272, 9288, 9291, 9300, 9312, 9318, 9327, 9337,
    9341, 9365, 9371, 9379, 9397, 9403, 9419, 9431, 9433, 9441, 9445, 9455, 9463, 9466, 9472, 9476, 9479, 9503, 9506,
    9509, 9515, 9521, 9532, 9538, 9556, 9561, 9576, 9588, 9591, 9598, 9606, 9614, 9630, 9636, 9648, 9653, 9665, 9677,
    9690, 9696, 9707, 9722, 9736, 9742, 9749, 9761, 9765, 9768, 9782, 9791, 9799, 9802, 9808, 9828, 9831, 9838, 9850,
    9860, 9871, 9880, 9889, 9906, 9918, 9938, 9958, 9975, 9989, 9992, 9998, 10004, 10022, 10028, 10034, 10037, 10057,
    10060, 10067, 10075, 10085, 10097, 10102, 10108, 10119, 10131, 10137, 10147, 10153, 10165, 10171, 10174, 10180,
    10190, 10206, 10215, 10225, 10236, 10246, 10250, 10256, 10270, 10288, 10298, 10302, 10315, 10329, 10335, 10344,
    10355, 10369, 10372, 10376, 10390, 10401, 10411, 10426, 10432, 10444, 10450, 10456, 10462, 10472, 10478, 10488,
    10494, 10503, 10510, 10526, 10532, 10541, 10545, 10559, 10568, 10571, 10581, 10587, 10591, 10595, 10604, 10620,
    10623, 10630, 10644, 10658, 10661, 10670, 10676, 10694, 10702, 10709, 10715, 10727, 10730, 10750, 10767, 10773,
    10777, 10780, 10783, 10795, 10802, 10805, 10815, 10827, 10830, 10833, 10839, 10843, 10858, 10871, 10887, 10898,
    10904, 10912, 10918, 10927, 10935, 10948, 10953, 10959, 10968, 10974, 10990, 10998, 11012,
], words: &[
    0x2c, 0xa000e, 0x32c, 0x800013a, 0x8000173, 0x8080010, 0x322, 0x106, 0xf0033, 0x40000e, 0x58, 0xe0019, 0x39, 0xf,
    0x15, 0x15c, 0xf0279, 0xa0011, 0x80011, 0x40000e, 0x9000f, 0x2, 0x8100084, 0xfa, 0x800109, 0x809000f, 0xa000e,
    0x13e, 0x1a, 0x374, 0x32, 0x26c, 0xa0011, 0xa0033, 0x800021b, 0x170, 0x800002d, 0x11e, 0xa0033, 0x21c, 0x376,
    0x8000376, 0x19, 0x10001f, 0x11e, 0x15d, 0x12c, 0x25, 0x125, 0x106, 0x8000184, 0xa0010, 0x9001e, 0x83, 0x8000033,
    0x8000380, 0x8000e, 0x70011, 0xf001b, 0x8000359, 0x24, 0x8000379, 0xf001b, 0x800002f, 0xf, 0x80f0017, 0x80c000e,
    0x811001b, 0x40000e, 0x2b4, 0x377, 0x99, 0x80000e, 0x8120084, 0x1001b0, 0x324, 0x80000d0, 0x10, 0x23, 0x80f01b4,
    0x80001c7, 0xf0019, 0x8000e, 0x1cf, 0x7001e, 0x800000f, 0xa0010, 0xa000f, 0x1b, 0x80000e, 0x8000141, 0x800001e,
    0xf01b0, 0xb000e, 0x8000217, 0x10, 0x9000f, 0x90010, 0x9000f, 0x26c, 0xf0017, 0x374, 0x800002b, 0x22, 0xa0029,
    0x108, 0x7, 0x64, 0x15, 0x2a6, 0x90011, 0x8000382, 0xb000e, 0x275, 0x377, 0xa0184, 0x376, 0x90033, 0x4b000e,
    0xc000e, 0x80000e9, 0x800013c, 0xf, 0x80f000e, 0x800037f, 0x8000116, 0x8000376, 0x8090010, 0x800028e, 0x41,
    0x8000024, 0x7001e, 0x377, 0x8000219, 0x800015d, 0xf000f, 0x8b000e, 0x3a, 0x14a, 0xf000f, 0x80f001b, 0x29, 0x279,
    0x28a, 0x8400108, 0x1c, 0xa000e, 0x80001d1, 0x88f000e, 0x80001ae, 0x21c, 0xf01b4, 0x90010, 0x8000032, 0x29,
    0x100019, 0x33, 0x800012f, 0x6, 0x4f000e, 0x17, 0x80000e0, 0x32, 0x800002c, 0x33, 0x28e, 0x3a, 0x100084, 0x84a000e,
    0x1b4, 0x2f6, 0x8000124, 0xf000e, 0x1b, 0x28e, 0x8000013, 0x8000108, 0x8000217, 0x800107, 0x110083, 0x7, 0x8000109,
    0x31a, 0x1cf, 0x19, 0xb000e, 0x107, 0x132, 0x2d, 0x81201b0, 0xf0011, 0x4b000e, 0x8400030, 0x2b9, 0x2a7, 0x2b, 0x7,
    0x23, 0x8800106, 0x107, 0x80f01b0, 0x1001b0, 0x10001b, 0x374, 0x2c, 0xf0017, 0x15d, 0x8000042, 0x171, 0xf0084,
    0x80a000e, 0x800015c, 0x13f, 0x83, 0x84b000e, 0x100017, 0x8000386, 0x800000e, 0x8001e, 0xa0033, 0x80e0033, 0xa0029,
    0x34, 0x800001b, 0x109, 0x80f000e, 0x2c, 0x80010, 0x2f1, 0xf0084, 0x34, 0xa000e, 0x8000058, 0x80f000e, 0xf01b4,
    0x129, 0x31a, 0x379, 0x1ab, 0x810001a, 0x9000e, 0x121, 0x88b000e, 0x8000116, 0x109, 0x124, 0x8000382, 0x15c,
    0x8000154, 0x8000220, 0x800037f, 0x376, 0x142, 0x124, 0x58, 0x374, 0x14, 0x80a001b, 0x13a, 0x15d, 0xa0010,
    0x8a000e, 0x1b4, 0xf0084, 0x800001a, 0xf001f, 0x83, 0x10001b, 0x9000e, 0x2b, 0xa0033, 0x840000e, 0xf000e, 0x10c,
    0x800028e, 0x83, 0x800000e, 0x2a6, 0x8000381, 0x80001ab, 0x8000217, 0x2f6, 0x1c, 0xc0033, 0x9000f, 0x2b, 0xe, 0x7,
    0x181, 0x88b000e, 0x800002c, 0x107, 0x27c, 0xf000e, 0xf001a, 0x88c000e, 0x80b0033, 0x19, 0x25, 0x4a, 0x9000e,
    0x142, 0x1d, 0x28a, 0x13, 0x2af, 0x1d, 0x90033, 0x170, 0x32f, 0x1a, 0x10001d, 0x1b4, 0x80b02c9, 0x39e, 0xe0019,
    0x170, 0x80b000e, 0x33, 0x11001b, 0x377, 0x8000117, 0x170, 0xa0184, 0xf01b0, 0x1b4, 0x90029, 0x800012e, 0x810001b,
    0x9000e, 0x1c2, 0xc000e, 0x8000039, 0x2, 0x1cf, 0x16e, 0x1f, 0x107, 0x8000225, 0xe0019, 0x800010e, 0x34, 0x8000e,
    0x184, 0x17, 0x400107, 0x14a, 0xa0033, 0x14a, 0x339, 0x218, 0x8800108, 0x109, 0x124, 0xe, 0x800002d, 0x800013a,
    0x28e, 0x10001b, 0x13a, 0xf001f, 0x80001bb, 0x9001e, 0x8000152, 0x170, 0x184, 0x840000e, 0x110084, 0x40, 0x8000180,
    0x8000125, 0x8000221, 0x10001a, 0x28, 0x171, 0x110017, 0x84b000e, 0xf01b4, 0x8b000e, 0xf0083, 0x2a5, 0x109, 0x377,
    0x377, 0x11001b, 0x11, 0x331, 0xf0018, 0x15c, 0xf0019, 0xa001a, 0x4a, 0x840000e, 0x8000127, 0x77, 0xa0018, 0x7001e,
    0x800108, 0xc0033, 0xa000f, 0x396, 0x100084, 0x13c, 0x8000154, 0x65, 0x32, 0x81001b0, 0xe, 0xa0010, 0x2d, 0x7,
    0x8000143, 0x39a, 0x16, 0x8100019, 0x8001d, 0xe, 0x142, 0x1a, 0x2f0, 0x1d7, 0x32, 0x84f000e, 0x32, 0x2c, 0xf01b4,
    0x31a, 0x80c0033, 0xf000e, 0xf000f, 0x8000160, 0x16e, 0x80000d1, 0x80010, 0x84, 0xc000e, 0x26c, 0x8000152,
    0x800004c, 0x34, 0x8000043, 0x400107, 0x80a0010, 0x219, 0x40000e, 0x124, 0x90029, 0x1e, 0x80b000e, 0x107, 0x100017,
    0x12, 0x8090010, 0xb000e, 0xf01b4, 0x15e, 0x90033, 0x80001b4, 0x15d, 0x131, 0x8400031, 0x8000030, 0x17, 0x8400108,
    0x8000225, 0x15d, 0xf000e, 0xf0018, 0x31f, 0x9000e, 0x8000e, 0x1d4, 0x8000109, 0x800013f, 0xf01b4, 0x374, 0x40000e,
    0x800021b, 0x8000219, 0x800001d, 0x33, 0x8000e, 0x110019, 0x32f, 0x2a1, 0x8000337, 0x2d, 0x2c, 0x13, 0x26c, 0x18,
    0x8000141, 0x1b4, 0x34, 0x12c, 0x80a001d, 0x80001ce, 0xa0013, 0x2b, 0x811001f, 0x14, 0x107, 0x107, 0x8b000e, 0x3,
    0x8000225, 0x2d, 0xf0019, 0x10001a, 0x8000032, 0x800037c, 0x800015d, 0x10, 0x80001b0, 0x288, 0x800028f, 0x32,
    0x2f0, 0x800022b, 0x400107, 0x2a6, 0x12c, 0x1b4, 0x28e, 0x2f0, 0x90013, 0xf001a, 0xf001b, 0xf001f, 0x13c,
    0x800001c, 0x27, 0x1b4, 0x84, 0x14a, 0x400108, 0x1b, 0x800015a, 0xa0010, 0x8000376, 0xa0010, 0x800013e, 0x7001d,
    0xa000e, 0x2c, 0x106, 0x9000e, 0xf000f, 0x8000017, 0x8000287, 0x8000057, 0x12, 0x2b, 0x3a2, 0x18, 0x374, 0x77,
    0x19, 0x17, 0x8000010, 0xa001b, 0x8000133, 0x39, 0xb0033, 0x8000149, 0x84, 0x800021b, 0x39, 0x1f, 0x800002f,
    0x80f01b4, 0x14, 0x1a, 0x17, 0x32, 0x14a, 0x80000ec, 0xf001a, 0x8000136, 0x84a000e, 0x88a000e, 0xf001d, 0x379,
    0x2d, 0x15d, 0xa0184, 0x8000160, 0x90033, 0x1c3, 0x800004b, 0x2e, 0x800038b, 0x27a, 0x1f, 0xe, 0x288, 0x8000129,
    0x800028a, 0x1cf, 0x8000031, 0x170, 0x107, 0x107, 0xa000f, 0x1f, 0xf001b, 0x80f01b0, 0x8b000e, 0x80f001d, 0x25,
    0x8110017, 0xc000e, 0x8000109, 0x9000e, 0x12e, 0x171, 0x80000ee, 0x1c, 0x8000185, 0x840000e, 0x129, 0xf01b4,
    0x800035b, 0x800012d, 0x278, 0x4a000e, 0x8000050, 0x2af, 0x1001b0, 0x3a, 0x109, 0x289, 0xb000e, 0x8000225, 0x5c,
    0xa0010, 0x80f000f, 0x80a0011, 0x4f000e, 0x8000383, 0x800021c, 0x4f000e, 0xf, 0x80000f2, 0x80000cf, 0xb000e, 0x1af,
    0xb000e, 0x33, 0x6, 0x80010, 0x1b, 0xe, 0xe, 0x2f, 0x8000045, 0x3a, 0x80f000e, 0x80001ad, 0x6, 0x15, 0x3a,
    0x100019, 0x11, 0x21c, 0xc0033, 0x8000106, 0xa001b, 0x3, 0x800012f, 0x80000b1, 0x800004e, 0xf, 0x6, 0x10, 0xc000e,
    0x35d, 0x27a, 0x2f0, 0xa000e, 0x80001c4, 0xf01b0, 0x7001b, 0x2b0, 0x8000010, 0x800037c, 0x126, 0x3, 0x11, 0x29,
    0x4f000e, 0x3a, 0xf001b, 0x110017, 0xd0, 0x810001b, 0x11, 0x141, 0x2c, 0x80000d0, 0x90010, 0xa0013, 0xa0011, 0x376,
    0x170, 0x9001d, 0x377, 0xf000f, 0x8f000e, 0x80c000e, 0x808000e, 0x10, 0x1e, 0x19, 0x1b0, 0x10001b, 0x2d, 0xf001d,
    0x1b0, 0x800037c, 0x8000044, 0x8000152, 0x9000f, 0x100083, 0x80a0010, 0x80001cf, 0x8000386, 0x1b, 0x26, 0x8000287,
    0x8000124, 0x22, 0x1b0, 0x80010, 0x27, 0x376, 0x24, 0x377, 0x8000134, 0xa0019, 0x31a, 0x7, 0xb000e, 0x3a, 0xf001d,
    0x332, 0x15, 0x800107, 0x12d, 0x80010, 0x3a1, 0x4b000e, 0xf01b4, 0x80000b3, 0x6, 0x8000023, 0xa000e, 0x8000011,
    0xf01b0, 0x8000224, 0x13c, 0x2c, 0x1cf, 0x219, 0xf0011, 0x24, 0x109, 0x6, 0xb000e, 0x10, 0xb000e, 0x142, 0x110017,
    0x8c000e, 0x0, 0x120, 0x80010, 0x12, 0x8000387, 0x12, 0x377, 0x2b, 0x8f000e, 0x13e, 0x33, 0x40002f, 0x0, 0x11b,
    0x8800106, 0x8000107, 0x10001d, 0xf, 0x2a1, 0x12c, 0x1d, 0x80000e, 0x80a000f, 0x377, 0x8000122, 0x9000e, 0xf000f,
    0xf000e, 0x12d, 0x24, 0xa000f, 0x15, 0x144, 0x80c000f, 0x8000125, 0x1d4, 0x39, 0x0, 0xf001d, 0x376, 0x6000e,
    0x800001f, 0x14a, 0x8800109, 0xf0019, 0x26c, 0x80000e, 0xf01b4, 0x8000147, 0x110084, 0x14a, 0x19, 0x800037e,
    0x800013f, 0x100017, 0x800037b, 0xe0019, 0x26, 0x106, 0x80f01b4, 0x2d, 0x800003a, 0x8400106, 0x107, 0x80f01b4,
    0x8000124, 0x80f01b0, 0xf01b0, 0x8000128, 0x1101b0, 0x19, 0x800037e, 0xf000f, 0x99, 0x80001b4, 0x12e, 0x3da, 0x18,
    0x8000036, 0x218, 0x840002f, 0x800028e, 0x2b, 0x17, 0x12c, 0x8000220, 0x800107, 0x8000083, 0x808000e, 0x80f000e,
    0x26, 0xe, 0x8000024, 0xb000e, 0x800002f, 0x81101b0, 0x8000024, 0x88a000e, 0xa0033, 0x291, 0xf000e, 0x1c, 0xa000e,
    0x90010, 0x840000e, 0x2c, 0xc000e, 0xa0011, 0x100084, 0x2a7, 0x8000145, 0x1101b4, 0x88c000e, 0x4f000e, 0x12d,
    0x124, 0x34, 0x8000221, 0x800002d, 0x12c, 0x80001b0, 0x34, 0x80b02c8, 0xa0033, 0x12, 0x31a, 0x80001b4, 0x880000e,
    0x8000218, 0x80000cf, 0x9001d, 0x2a1, 0x2f0, 0x34, 0x31a, 0xa001f, 0x80000e9, 0x80000d3, 0x14a, 0x324, 0x376,
    0x3bb, 0x217, 0x27a, 0x8a000e, 0x7001e, 0x80000b6, 0x10, 0xa001d, 0x800015c, 0x8000012, 0xf001b, 0x120017, 0x2d,
    0x39b, 0xc000e, 0x120, 0x109, 0x800015f, 0x80003ad, 0x1b0, 0x800013c, 0x808000e, 0x100019, 0x4a000e, 0x400107,
    0x80a000e, 0x8000107, 0x4a, 0x28d, 0x40000e, 0x8000219, 0x33, 0xf001d, 0x800015d, 0x31a, 0x80000e, 0xf, 0x15d,
    0x18, 0x15c, 0x2af, 0xa001d, 0x15, 0x800015c, 0x26c, 0x28d, 0x31a, 0x27, 0x8000224, 0x800012e, 0x121, 0x2a7,
    0x8000129, 0x400107, 0x800010e, 0x9000f, 0x80001b4, 0x3b, 0x13c, 0x18, 0x2d, 0x8100017, 0x80e000e, 0x800009d,
    0x332, 0x34, 0x27c, 0x21c, 0x110084, 0x80000e, 0x4f000e, 0x34, 0x10c, 0x1d, 0x80b000e, 0x1cf, 0x184, 0x39, 0x141,
    0x107, 0xe0033, 0x110019, 0x324, 0x800037d, 0x3bb, 0xa000f, 0x24, 0x8000177, 0x11, 0x27, 0x8080010, 0x9000e, 0x25,
    0x29, 0xa0010, 0x9000f, 0x110084, 0x32b, 0x35, 0x809000e, 0x15, 0x12e, 0x24, 0x40000e, 0x8000135, 0x80001d2,
    0xa0010, 0x8000324, 0x2f, 0x7, 0x80001b4, 0x4a000e, 0x32, 0x4b000e, 0xe0033, 0x331, 0x800010c, 0x170, 0x100084,
    0x8000217, 0x1b4, 0x279, 0x26c, 0x80001d0, 0x100017, 0xf000f, 0x807001e, 0x88f000e, 0x80a0033, 0x90033, 0x28e,
    0x15e, 0x880000e, 0x17, 0x8000218, 0x13c, 0x2d, 0x10, 0x29, 0x40000e, 0x800012a, 0x800107, 0xf0017, 0x133, 0xe,
    0x800015a, 0x24, 0x800014d, 0x80f01b4, 0x13, 0x10001b, 0x800026c, 0x8000288, 0x1ce, 0x26c, 0xb000e, 0x8000034,
    0x287, 0xf0017, 0xb02c9, 0x27e, 0x100017, 0x377, 0x8090033, 0x10001b, 0x28e, 0x40000e, 0x8000185, 0x1a, 0x8000126,
    0x13a, 0x8400106, 0x338, 0xa0010, 0x8000e, 0x106, 0x8100036, 0x11001a, 0x800013a, 0x800038a, 0x10, 0x8000374,
    0x359, 0x8000126, 0x13, 0x9001b, 0xf0017, 0x110084, 0x800107, 0x9000f, 0xf000e, 0x2d, 0x8000374, 0x374, 0x80d000e,
    0x11, 0xf0033, 0x800108, 0x8000142, 0x8000013, 0x331, 0xf0279, 0x800011c, 0x80002fb, 0x800002e, 0x1b, 0x106, 0x376,
    0x80f0013, 0x33, 0x184, 0x9000f, 0x809000e, 0xa000f, 0x1101b0, 0x100019, 0x809000f, 0x12, 0x120084, 0x124,
    0x8c000e, 0x15d, 0x7, 0x80000e, 0x34, 0x80001ce, 0x1b0, 0x7, 0x1e, 0xf0013, 0x8000121, 0x8000050, 0x1d, 0x107,
    0x25, 0xf000f, 0x2, 0x8000224, 0x8000221, 0x12e, 0xa001b, 0x90010, 0xf001d, 0x39c, 0x7, 0x21, 0x3, 0x0, 0x170,
    0x28d, 0x80000b2, 0x107, 0x8000106, 0x10001f, 0x8000325, 0x374, 0xa001d, 0x26, 0x40000e, 0x80000c0, 0x129, 0x8001b,
    0x8400109, 0x80a000e, 0x39, 0x19, 0xcf, 0x8000122, 0x880000e, 0x8000e, 0x2c, 0x800022b, 0xf000f, 0x800026e,
    0x100084, 0x2fd, 0x800038c, 0xe, 0x1ab, 0x8000389, 0x2fd, 0x8001e, 0x3da, 0x1b4, 0x80e000e, 0x8000376, 0xf0084,
    0x8000324, 0x800012c, 0x1b4, 0x39, 0x111, 0x8400109, 0xc000e, 0xb0033, 0x2b, 0x800107, 0x8000186, 0xf000e, 0x1f,
    0x84, 0x100018, 0xf, 0x80c0033, 0x2d, 0xc0033, 0x18, 0x125, 0x106, 0x8000137, 0x80001d7, 0x4f000e, 0x8000374, 0x32,
    0x1cf, 0x377, 0x8000039, 0x374, 0xf0084, 0x8000034, 0x8000049, 0x39f, 0x374, 0x10e, 0xa000f, 0x80f0036, 0x2a6, 0x0,
    0x90011, 0x70010, 0x15, 0x2b, 0x13, 0x810001a, 0x1a, 0x34, 0x8b000e, 0x100017, 0x24, 0x84f000e, 0x800010c, 0x18,
    0xe0019, 0x1a, 0x8000132, 0xa000f, 0x80f001a, 0x80000bf, 0x8000218, 0x289, 0x13, 0x800012a, 0x1d, 0x2f, 0x2c,
    0x800010e,
] };
