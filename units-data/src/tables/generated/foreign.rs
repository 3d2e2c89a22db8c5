// @generated from units-data/definitions by units-data/generator. Do not edit.

use crate::tables::vocabulary::hash::{NameTable, Pilots};

/// The names in other languages: in lower case, except symbols that only their case tells apart.
pub static FOREIGN: NameTable = NameTable { pilots: Pilots(&[
    17, 156, 9, 0, 0, 9, 30, 5, 110, 1, 71, 4, 2, 24, 37, 3, 55, 0, 3, 120, 18, 7, 307, 9, 6, 95, 27, 14, 2, 1, 7, 9,
    18, 0, 25, 4, 28, 0, 33, 3, 80, 112, 194, 79, 56, 65, 1, 1, 1, 2, 94, 76, 120, 4, 0, 19, 1, 9, 0, 135, 63, 19, 106,
    27, 21, 42, 0, 4, 4, 49, 225, 0, 111, 131, 7, 22, 31, 1, 87, 1, 11, 0, 0, 40, 130, 217, 60, 9, 161, 676, 19, 55, 2,
    0, 0, 39, 2, 319, 64, 19, 16, 1, 10, 111, 57, 76, 12, 41, 7, 69, 25, 166, 18, 18, 7, 372, 132, 26, 181, 132, 154,
    268, 450, 268, 54, 48, 25, 8, 33, 112, 9, 179, 43, 2, 173, 345, 0, 20, 0, 55, 41, 442, 44, 0, 10, 11, 6, 4, 504, 1,
    14, 159, 39, 0, 1, 28, 13, 2, 18, 0, 228, 34, 243, 2, 13, 96, 61, 60, 0, 2, 0, 109, 32, 171, 12, 3, 130, 0, 10, 12,
    29, 16, 115, 531, 83, 20, 13, 3, 32, 808, 115, 27, 1, 122, 7, 153, 2, 807, 56, 512, 296, 312, 570, 151, 50, 134, 1,
    599, 63, 311, 10, 57, 117, 1, 4, 0, 104, 150, 4, 502, 65, 4, 204, 0, 71, 216, 5, 117, 4, 0, 87, 3, 13, 70, 0, 318,
    2, 105, 588, 2, 69, 60, 1, 5, 104, 263, 287, 3, 34, 18, 304, 53, 17, 83, 1, 70, 190, 61, 429, 345, 11, 48, 1, 1,
    632, 74, 18, 34, 867, 483, 69, 0, 39, 183, 18, 96, 81, 138, 0, 273, 0, 333, 67, 18, 265, 9, 314, 58, 61, 5, 179,
    389, 20, 9, 5, 580, 220, 211, 427, 724, 752, 114, 555, 782, 193, 1968, 5, 246, 4, 194, 70, 0, 0, 192, 127, 19, 264,
    375, 323, 230, 106, 541, 76, 31, 372, 135, 92, 124, 146, 12, 104, 541, 859, 704, 9, 64, 9, 688, 3, 27, 0, 2, 0, 5,
    149, 497, 4, 287, 6, 0, 20, 1642, 14, 238, 951, 852, 5246, 1234, 55, 38, 10, 110, 1, 560, 641, 27, 799, 2, 0, 729,
    11, 13, 3, 1583, 53, 2611, 693, 146, 0, 1658, 174, 1, 1883, 541, 27, 8, 2589, 1054,
]), text: "\
    cubicmilesurveyorslinkbrbarrelfußффарадkilómetropro\
    docenaiuskalorieearthmass釐米ボルト㍱thsd\
    дюйммГр周kgwt磅小時фунта开尔文\
    thermochemicalcalorienanosekundenмиллиграммаbrquartenzymeunitмкг㎝whrs\
    decilitro㎏калорииvehicleгаллонов㎜cubicyardkubikmillimeter\
    瓦时cukmcubicolbforceМмdouzainefldram㎥\
    thmsbasispointкгцcircularmilлетgramcaloriekubikdezimeterflüssigunze\
    унцийглюменньютонigalamphrteelöffelkilovatio\
    mechanicalhorsepowerビットгвтbtuphcuinchgalóncúbicamlns\
    gmfаsièclecúbicosdrps纳米pferdestärkenbigpoint\
    ナノメートルгектараfreighttontexpoint㏄liquidadegdaysfга\
    mégajoulegramm字节liquidounceлмКジュールpersonhour\
    decibeliogigawattstundeninterrupt㎧метрыquadratmeterpowerfactormln\
    sqmtscbmhзивертаmikrometernsquarefeettonrefhlargecaloriesqmile\
    kilowattstundebrflozcelsiusheatunitМВマイクロ秒тоннаlegalcupキロボルト\
    sqyds㎭nanosegundo㎑kmphrushundredweightmilaНм\
    metriccuphektarukgallonpercrmtмикрограммыmegajuliopcnt\
    毫摩尔平方公尺rpmsдлгодmégaélectronvoltmicrómetroатмосфера\
    киловаттагрsiderealdayマイクロシーベルトchevauxжидкиеアンペアマイクロメートル\
    eshplyrsinchh2o㎉amperestunden㎄граммовdeltabtu\
    тонн华氏度shorthundredweightポンドcubiccentimetrechevalмикрограммовkmhr\
    噸ギガヘルツキロバイトヘクトパスカルlíquidomillisecondepferdestärkeампер\
    кпаminutoгбитмегакалорияwattheurecubickilometreussurveyfootahrs\
    cúbicosinternationalfeet兆瓦printerspointtorrsdegréfluiddramusfeet\
    ГПаtageмикрограммuufпроцентовнанометра公克degcent\
    英里kilómetroozaкомblnmilimetroqtrキロジュール\
    semanakilogramm吉瓦inchwcatmssiderealsecondyardavoltio\
    nmlskubikmeternkilocaloriacgr華氏度monate加仑kilogramcalorie\
    кваpostscriptpointминутуСkilokaloriedecímetroミリアンペアangulardegree\
    líquidamsgcordfeethectomètreppbsджоулейcwts㎂\
    térawattheure㍴キロボルト㎛millimicronヤードkilowattstundensqms\
    マイクログラムrow千焦ггцmetrictonneкулона欧vatio\
    微米公升nœudkwhrsварsiderealmonthчасミリアンペア\
    центнеров立方公尺longhundredweightbohrradiussqmetersurveyfeetцельсияusbushel\
    megawattstundeквт市尺миль市两ギガバイトキロジュール坪\
    штукаgalonukbushelмиллиграммマイクロシーベルトcubickilometerlbfinバイト\
    ミリリットルjupitermassgunterschainгигакалорийrevoluciónнмвольткал\
    минутcircmilマイルмкапаскалейベクレルwritecarrés\
    milímetro匁граммыгектаровesslöffel瓦футМА\
    degreetкалорийгигабайтджоулейprsмоляmicrómetropourcent\
    赫кулонrefrigerationton千卡битluxescelsiusdegreeahs\
    мамгцmikrogrammozts週мкфukhundredweightkilometro\
    mégahertzampsecondinchesh2o瓦特㎬バイト㎈impqt\
    atmosferacuadradoмиллиметровмилиmicrogm毫克icfmtbspns\
    ラジアンgigawattstundemicrogramoштflbarrelhectáreatroygrainпроцента\
    zollsqinchcentilitroktasビットsolarradiusengineerschain摩尔\
    nanomètrepces㎚inchlbfМПаmikrosekundepiebtuhr\
    dwtsキログラムnoeudmiliamperiouscupシーベルト㎳mikroliter\
    シーベルトгПаrackunitimperialpintustsptroyozメガワットrec\
    миллилитрarpentlinqkmсименсаジュールhenrioパーセント㎱\
    oilbarreltérawattheureквтччасовбайтаджоуля立方米boilerhorsepower\
    message時間квадратный分米センチキロワットノットgallonen\
    kilohercioсекундаusqtañontru㎃unzen卡\
    молейрадиан㎾㎓oncesporжидкостныерад\
    kipfeetузлаpixcuadradasメガヘルツкилометраtlnbrton\
    lbmolsbrpintdeltajcentimètrefootlbfrecs比特столба\
    アンペアdegreengregorianyearnounittropicalyearмГцмольlbmoles\
    днейatmoscúbica㏃imperialbushelмиллиметрыkubikzentimeterusmile\
    kilowattheureкельвиновramsdenschainsquareinchpetroleumbarrelsqmtrdegreesnквар\
    ㎻lnftlightsecondкВmilímetrocpoise千克hektolitern\
    百帕ヤードinchlbftkipusgallon欧姆liquidgallonjahren\
    wattstundenhercioсутокqrtliquidquartsecondeлитровdécamètre\
    ㎞kiloélectronvoltquadratkilometerbrhundredweightmégawattheureapothecarypoundмесяцевмва\
    ㏛㎹usquartussurveymilefnus%hgramsforcekilomètre\
    パスカルmsgsfthmmètreбайтpuffкилобайтаliquidbarrel\
    мегаваттамегабайткммиллилитрыгигакалорияcalendaryearsquaremetrecarrés\
    nanosekunde摄氏度cablelengthсекундуrevolucionesсекундыклhectarea\
    tneslightminutezentimeternцcubicmillimeterusfootdegreeseгигакалорий\
    узловpoundsterlingкубическийtspnsnauticalleagueampturnмПаélectronvolt\
    siècle㎐binarydigitannéeнфsqdegmetrictablespoonатмосфер\
    inshgsennightpercntdegreew公斤сантиметровマイクログラムkgforce\
    ваттmcesquaremillimetre㎣cúbicodeziliterлюменаmillimètre\
    registertonsolarluminosity分液量オンスmégaoctetфутаimperialgilldegph\
    килокалорииデシリットルdegreestftcandle㎅радианаlinftincheshg\
    kilocaloríaквадратныхквадратныйftcdобкубкилограммcubicos\
    Мтkilovoltioбайт㎋fath公噸dysгц\
    миллиграммыdthsgigohmchssunradiusdlrунцияbrpeck\
    tonrefrigerationimperialtonhectomètrehectómetromégaélectronvoltsurveyftзивертocta\
    readgrosstonリットルsquarearcseccarréminutenキロパスカルlandmile\
    ㏝millimètreevt㏉мВтлитрыpax千牛\
    cufeetmilliamperestundeграммаfthдюймdíaセンチメートルкилокалорий\
    килограммовmètrecucharadaкандела公分мОммСмrevolución\
    annéepersondayデシリットルmilligrammオンスвтcydヘルツ\
    平方公里horatagendidotpoint㎡internationalunittblspsdegt\
    кНмsqkmsmégapascalkalorienунцийденьmilliamperestundenmégaoctet\
    тairmileukton天ukptpersonyearzentiliter㏓\
    pferdestaerkeculombio毫伏キロリットルгрейオームkacfmжидких\
    градусовмбsqfootwaterhorsepowerhectómetrosiderealyear英寸centennia\
    cstokeポンドassaytonампера盎司evtsbdfootmicromicrofarad\
    knotenmillisekundeapscrupleжидкаяметрガロンnanómetroftlambert\
    公頃㎩siderealminute千帕inozfmanhrセンチリットルelectronmass\
    zentilitern液量盎司cubicfeetsqmtsquaremilemilisegundoquadratmillimeter赫兹\
    apothecaryouncemoonmass㎷килограммыкилокалорийcentígradoкиловаттнедели\
    ppmsgigaherciotonforcehectáreataggalphмварmégawatt\
    сантиметрdécimètreañoмзвneutronmassджsquareyardмесяц\
    дюймовusteaspoonradiánпаmilivatiomonatфунтовsmallcalorie\
    technicalatmospherepksмклjahreмгчcubicmillimetreラジアン\
    mikrometerjahr毫安angularsecondteaspnliquidpintцельсиймкСм\
    метровヘクトパスカルmanmonthbrgillbrbushelworkhour千欧дециметр\
    ftaqlunarmass㏐csts兆瓦时миллиметрioградус\
    mégapascalмегакалориймегакалорииgrnsatmósfera㎆平方キロメートルoocyst\
    киловольтаhectolitrostrokeмикрометргерцаpulgadaгдж小时\
    décimètremesсуткиvoltamperereactiveunzecentígradosquarecentimeterwinegallon\
    umdrehungmillimeternミリ秒cbfпроцентbcpdммlbsf\
    立方メートル立方センチメートル㎵平方メートルМлштуки公里メガヘルツ\
    カロリーзвケルビン㎴kilomètreбараbrgallonmetricteaspoon\
    impptキログラムнанометрstundenлюкснfoodcalorieва\
    imperialpeckкбsquaremeterlíquidaonzaсеккалорияdezimeter\
    гигабайта升дюймаinhabitantukqtlnkcubicinchデシベル\
    personmonthsurveyacreдецибелcaloriatéraoctetоборотdegreecentigradenudo\
    кельвинбеккерельmikroliterndznorganismmililitro%fs㎙\
    cap公尺degréна時кубическийhhdsgallone\
    vehтонныoztrbdfeetusflozмкалflüssigunzenppk\
    mégawattheureмиллисекундумикрометраパーセントsynodicmonthbarriltrn㎔\
    жидкостнаяfaradioヘクタールkilojulio焦メガバイトradián液体盎司\
    месяцаднейcolinchhgamperiomicrosecondedegepce\
    megawattstundenimpflozмлtablespsurveyyardкдtoursqfeet\
    теслаdutzend㏁tonneforceдецибелаキロメートルкилобайтsegundo\
    kipfootキロバイトkilokaloriennautmilemicrosegundodécibelмиллиметрамикрограмма\
    平方毫米cuadradosmegavatio分鐘cbms㎫cucharadita安培\
    ミリメートルcubicdecimetrelighthourntusртутногоbakersdozenusthermв\
    tblspns海里cftlksmégawattкилокалориямачfur\
    recordgramometrichorsepowerквадратногоpied安moisatmósfera\
    килограммаsqftsджоульгкалвтчpoundsforcecolonies英亩\
    pxssekundenohmiodeuteronmassニュートンimperialfluidounceвольтаккал\
    caloríaкиловольт㎊dryquartメートルgrammole㎢паскаля\
    greatgrossmuonmassデシベルминутыstücknanosecondeмиллисекундnanómetro\
    rightangleインチdia㎘surveychainмкзвトンキロパスカル\
    メガパスカルmetriccaratusacreimperialbarrel微升litern英尺千赫\
    牛МсньютоновukflozlbmsmillaфунтГр\
    ukpintcircularinch厘升brakehorsepowertneimperialgallon㏀intfoot\
    décilitre星期standardatmosphereimperialquartナノ秒メガパスカルмкмmegahercio\
    meterncentigradoパスカル兆赫兹оборотов微克кв弧度\
    sporeнанометровgpcdmmstbdecímetropar兆焦люкса\
    lunarmonthdécigrammeinternationalfootギガバイトгнmicromètreмбитгектар\
    amperestundeukgillcordfootshippingtoncystfootlb分升°daysc\
    毫安时jourбайтаjuliobfpdesslöffelкт毫升\
    ppvcubicapferdestärken千伏ftwgcfus千瓦时кдж\
    километров千米kmtrtoneladausgillgigawattheuredlrsома\
    メガワットflozsgrn㎖貫㎍каdega\
    sunmassкилометрыминутацельсийkwatthournrtсантиметраµµf\
    radianes千瓦футовkilowatthrгаллоннеделюgalónВ\
    ㍷tonsforcecentímetroмиллилитраavoirdupoisouncelibrastepгаллона\
    ㍶fahrenheitdegreecfmswattstundeмиллисекундаacreftuspintdegw\
    グラムメガバイト平方千米пфcumtrгода°fahrenheitметра\
    drypintmicromètrekilocaloríastundecuydsграмммВstück\
    кубическогоusfluidouncezentimeterギガヘルツreamursqyardustbspdegreescentigrade\
    litromicrolitroмксftwcbsh吨лкс\
    мегабайталитраtonref厘米㍺атммcubes\
    whs兆帕гигабайт分贝metro纳秒грейmina\
    individualсекундcubeунциицентнер年㎗astronomicalunit\
    imperialflozozfindezibellmtrangularminuteммоль市斤cumi\
    ミリグラムsolaryeargrado米liquideheureガロンcentimetro\
    日standardgravity市里milivoltiomnthrbblдециметра㎟\
    millisekundenミリシーベルトМглюменовseemeile㏅electrichorsepower克\
    дециметровキロカロリーquadratmetern㎲kntsamperesecondseemeilendegreesw\
    solarradiiатмосферыmégahertzсутseca㏈mégajoule平方米\
    平方センチメートルbnsstundenkilometeriwgliquidotonnenbarriles卡路里\
    téraoctetоборотаkgrblpdгенриdozsмкмоль㎀\
    degreeeтлmikrosekundenprozentsquarecentimetreцентнераcubicmetreベクレル\
    кубическихлитрдбuspeck°сcarréньютона平米\
    cbftftpoundキロヘルツдециметры°daysfминpferdestaerkenмегакалорий\
    омcubicdecimetervoltampstk焦耳monatencaloríagln\
    hektoliterdécamètreusftмиллисекундыワットчаса亩公吨\
    cubicfootсмmnths立方厘米squarefoot㎿nettonмегаватт\
    décigramme攝氏度pouceгигакалорииモルМДж°kelvincentimètre\
    неделя帕ozavкилометрмегабайта㎇дюймаcols\
    seamileкельвина平方厘米нс㎼squarearcmin㎽ケルビン\
    ustonгбкмольпаскалей°celsius秒uminгигабайта\
    стdezimeternquadratzentimeter㎁кбитflüssigunzenミリシーベルトqtls\
    месcucmваттамДжdrygallonusdollarwatthrбк\
    squaremillimeterгерцsurveymile㎸килобайт㏌amus㎦\
    décilitreСмumdrehungenpelsfibrecudmdécibelтб\
    meilenмегабайт%el㎶МВтсименсleapyearstatutemile\
    bsplкнштукмвтчмкв%satcuadradafiber\
    mcgmrftwinebottleusptintfeetimpgallon㎕marineleague\
    klickansmeilemesesdiopprotonmassмикрометры㎪\
    galonesflüssigunzemanyear伏líquidocubicasачフィート\
    ртМОм㎠sqmetretnsdeziliterntblsжидкостных\
    бар分钟kilogramoustablespoonкулоновмиллиграммовkiloélectronvoltpfund\
    дня帕斯卡毫秒centímetrocúbicospm兆赫mrd\
    градуса㏜degnнедель㎰householdsquarekilometreкг\
    cúbicascubiccentimeterblspoundssterlingqrkilogrammole毫米pfus\
    upmcommonyear㍳squaredegreegrammoleculeozflpferdestarkesekunde\
    калорийdíaonzgrtМНグラムузелмс\
    squarekilometerмНmiligramoнанометрымиллилитровavoirdupoispoundgigavatioknt\
    фарадаbrls㏊degdayscpferdestärkedrybarrelлstbo\
    ㏖千赫兹semainejulianyearkubikmeter毫瓦cúbicaskilometern\
    週間килобайта牛顿nanomètre%obsc市寸wochenukquart\
    dtnwochecentenniumcubicmetersurveyfoottroz㎒微秒\
    shtonミリグラムдюймовgunterslinkキロワット時㎌㎤livre\
    ㎺молейlightdayacreinch公顷wrhektopascalбита\
    сантиметры㎎teelöffelbritishthermalunitélectronvoltмикрометровdobsonunitussurveyfeet\
    ボルトпаскаль伏特дммиляsiderealhoursurveyorschain",
bounds: &[
    0, 9, 22, 30, 34, 36, 46, 56, 59, 65, 68, 75, 84, 90, 102, 105, 109, 117, 123, 126, 130, 133, 139, 149, 158, 179,
    191, 213, 220, 230, 236, 239, 243, 252, 255, 269, 276, 292, 295, 304, 319, 325, 329, 335, 342, 346, 354, 360, 363,
    367, 377, 383, 394, 400, 411, 425, 438, 450, 452, 462, 474, 478, 483, 493, 502, 522, 531, 537, 542, 548, 554, 561,
    565, 568, 570, 577, 585, 589, 595, 609, 617, 635, 649, 659, 667, 670, 677, 685, 689, 700, 705, 711, 722, 726, 728,
    740, 750, 759, 774, 783, 786, 796, 808, 819, 822, 827, 831, 845, 856, 866, 873, 885, 891, 905, 911, 926, 930, 945,
    955, 963, 978, 983, 986, 997, 1000, 1005, 1020, 1024, 1028, 1037, 1043, 1051, 1055, 1058, 1080, 1089, 1093, 1102,
    1114, 1118, 1122, 1128, 1146, 1157, 1175, 1193, 1197, 1208, 1235, 1242, 1254, 1266, 1290, 1294, 1298, 1305, 1308,
    1321, 1324, 1338, 1346, 1354, 1363, 1381, 1390, 1405, 1411, 1435, 1439, 1442, 1463, 1478, 1502, 1511, 1523, 1537,
    1547, 1553, 1559, 1567, 1589, 1598, 1612, 1624, 1628, 1637, 1654, 1660, 1673, 1678, 1685, 1694, 1700, 1706, 1710,
    1730, 1733, 1751, 1769, 1775, 1782, 1788, 1799, 1802, 1808, 1811, 1820, 1823, 1844, 1850, 1859, 1865, 1871, 1875,
    1889, 1894, 1900, 1904, 1915, 1926, 1929, 1938, 1944, 1950, 1965, 1971, 1986, 1998, 2000, 2011, 2022, 2040, 2053,
    2061, 2064, 2072, 2083, 2087, 2103, 2107, 2110, 2124, 2127, 2145, 2148, 2159, 2168, 2183, 2187, 2211, 2214, 2220,
    2226, 2237, 2249, 2252, 2257, 2263, 2269, 2274, 2279, 2285, 2298, 2304, 2325, 2343, 2355, 2372, 2382, 2389, 2399,
    2413, 2421, 2435, 2441, 2447, 2455, 2461, 2476, 2494, 2497, 2507, 2512, 2520, 2540, 2570, 2584, 2589, 2601, 2619,
    2630, 2642, 2664, 2676, 2680, 2690, 2696, 2706, 2713, 2722, 2728, 2744, 2759, 2764, 2772, 2783, 2786, 2798, 2814,
    2825, 2828, 2834, 2838, 2845, 2859, 2875, 2889, 2892, 2900, 2912, 2920, 2923, 2933, 2949, 2955, 2961, 2966, 2979,
    2982, 2986, 2992, 3002, 3006, 3009, 3015, 3030, 3039, 3050, 3059, 3068, 3074, 3077, 3086, 3089, 3094, 3103, 3111,
    3133, 3141, 3148, 3154, 3158, 3164, 3179, 3193, 3203, 3207, 3215, 3224, 3233, 3249, 3253, 3259, 3269, 3273, 3285,
    3296, 3310, 3316, 3327, 3331, 3334, 3341, 3347, 3359, 3362, 3367, 3371, 3386, 3391, 3402, 3407, 3422, 3425, 3435,
    3453, 3459, 3467, 3479, 3484, 3490, 3505, 3508, 3526, 3535, 3538, 3552, 3567, 3573, 3591, 3594, 3603, 3618, 3626,
    3636, 3648, 3660, 3669, 3685, 3692, 3698, 3718, 3724, 3733, 3748, 3757, 3765, 3775, 3789, 3793, 3798, 3802, 3805,
    3810, 3813, 3823, 3835, 3838, 3841, 3846, 3849, 3869, 3875, 3882, 3890, 3893, 3902, 3917, 3935, 3938, 3943, 3949,
    3955, 3961, 3972, 3979, 3983, 3989, 4001, 4016, 4023, 4036, 4042, 4054, 4060, 4068, 4075, 4085, 4090, 4098, 4101,
    4115, 4135, 4150, 4156, 4169, 4187, 4200, 4210, 4225, 4230, 4238, 4246, 4249, 4253, 4264, 4268, 4278, 4284, 4290,
    4301, 4307, 4319, 4325, 4330, 4338, 4344, 4356, 4362, 4373, 4379, 4389, 4392, 4403, 4410, 4422, 4433, 4436, 4453,
    4469, 4484, 4498, 4513, 4527, 4533, 4536, 4539, 4546, 4558, 4562, 4564, 4574, 4584, 4599, 4603, 4607, 4614, 4622,
    4626, 4646, 4658, 4676, 4694, 4698, 4718, 4740, 4752, 4763, 4770, 4781, 4790, 4801, 4815, 4827, 4841, 4845, 4853,
    4857, 4868, 4879, 4881, 4896, 4902, 4910, 4934, 4944, 4957, 4979, 4984, 4998, 5005, 5011, 5025, 5033, 5036, 5047,
    5054, 5058, 5063, 5079, 5095, 5100, 5108, 5114, 5121, 5127, 5149, 5170, 5177, 5185, 5188, 5204, 5207, 5215, 5224,
    5236, 5248, 5259, 5274, 5277, 5292, 5303, 5311, 5323, 5328, 5350, 5368, 5376, 5384, 5387, 5401, 5406, 5414, 5427,
    5447, 5469, 5473, 5477, 5483, 5501, 5508, 5512, 5522, 5532, 5535, 5539, 5545, 5548, 5552, 5574, 5578, 5584, 5587,
    5596, 5599, 5609, 5615, 5631, 5642, 5654, 5666, 5686, 5694, 5706, 5710, 5714, 5722, 5734, 5746, 5753, 5760, 5778,
    5786, 5789, 5800, 5803, 5806, 5812, 5822, 5825, 5831, 5837, 5854, 5866, 5869, 5879, 5884, 5905, 5929, 5951, 5957,
    5966, 5980, 5986, 5992, 5998, 6009, 6015, 6024, 6045, 6055, 6064, 6068, 6071, 6080, 6092, 6096, 6101, 6111, 6114,
    6131, 6137, 6141, 6147, 6152, 6164, 6172, 6182, 6190, 6208, 6218, 6220, 6227, 6232, 6235, 6239, 6249, 6259, 6262,
    6275, 6283, 6289, 6307, 6315, 6324, 6329, 6341, 6357, 6361, 6367, 6382, 6393, 6405, 6411, 6420, 6426, 6441, 6449,
    6461, 6467, 6471, 6477, 6492, 6498, 6510, 6519, 6531, 6539, 6548, 6559, 6568, 6574, 6577, 6591, 6597, 6602, 6607,
    6628, 6640, 6651, 6663, 6672, 6676, 6686, 6697, 6714, 6720, 6735, 6743, 6746, 6766, 6788, 6799, 6815, 6827, 6831,
    6841, 6849, 6859, 6862, 6867, 6875, 6884, 6902, 6915, 6919, 6925, 6936, 6940, 6950, 6960, 6972, 6982, 6989, 6993,
    7002, 7007, 7019, 7031, 7050, 7053, 7059, 7064, 7068, 7070, 7085, 7097, 7107, 7111, 7117, 7130, 7136, 7146, 7160,
    7168, 7180, 7201, 7209, 7215, 7223, 7231, 7237, 7253, 7257, 7266, 7269, 7273, 7282, 7300, 7302, 7314, 7325, 7347,
    7369, 7373, 7384, 7387, 7411, 7417, 7437, 7447, 7453, 7471, 7481, 7488, 7494, 7500, 7511, 7514, 7524, 7542, 7546,
    7558, 7574, 7584, 7593, 7604, 7613, 7616, 7630, 7634, 7638, 7642, 7660, 7687, 7690, 7708, 7712, 7722, 7728, 7746,
    7758, 7762, 7774, 7777, 7788, 7796, 7804, 7818, 7823, 7841, 7857, 7864, 7872, 7874, 7885, 7889, 7901, 7905, 7916,
    7925, 7929, 7935, 7949, 7958, 7976, 7979, 7989, 7999, 8003, 8006, 8015, 8033, 8044, 8054, 8068, 8075, 8085, 8097,
    8113, 8117, 8131, 8149, 8160, 8163, 8171, 8180, 8183, 8186, 8189, 8195, 8201, 8205, 8208, 8228, 8232, 8239, 8242,
    8252, 8256, 8262, 8268, 8276, 8289, 8292, 8307, 8331, 8351, 8366, 8378, 8384, 8387, 8390, 8410, 8417, 8432, 8441,
    8444, 8465, 8473, 8485, 8497, 8505, 8508, 8514, 8521, 8533, 8537, 8540, 8555, 8562, 8566, 8573, 8583, 8587, 8591,
    8597, 8607, 8614, 8617, 8627, 8643, 8661, 8679, 8686, 8693, 8711, 8723, 8731, 8743, 8751, 8771, 8793, 8805, 8814,
    8823, 8829, 8833, 8836, 8847, 8853, 8871, 8885, 8894, 8898, 8914, 8925, 8932, 8934, 8941, 8947, 8950, 8953, 8963,
    8985, 8991, 8994, 9000, 9005, 9021, 9043, 9047, 9050, 9054, 9064, 9084, 9089, 9101, 9109, 9115, 9126, 9134, 9140,
    9143, 9151, 9156, 9168, 9183, 9201, 9213, 9221, 9230, 9248, 9251, 9259, 9271, 9279, 9282, 9296, 9306, 9314, 9326,
    9338, 9344, 9355, 9377, 9387, 9397, 9406, 9409, 9412, 9423, 9431, 9437, 9458, 9476, 9487, 9493, 9507, 9513, 9519,
    9525, 9531, 9534, 9538, 9554, 9560, 9564, 9569, 9577, 9581, 9587, 9599, 9605, 9620, 9623, 9637, 9640, 9647, 9658,
    9664, 9682, 9695, 9704, 9728, 9734, 9744, 9750, 9760, 9772, 9781, 9797, 9803, 9807, 9813, 9818, 9838, 9842, 9847,
    9857, 9860, 9866, 9876, 9886, 9897, 9914, 9938, 9942, 9954, 9962, 9974, 9986, 9992, 10000, 10011, 10015, 10021,
    10027, 10034, 10043, 10047, 10057, 10062, 10066, 10076, 10080, 10086, 10089, 10095, 10110, 10116, 10120, 10124,
    10133, 10139, 10159, 10165, 10169, 10177, 10183, 10196, 10200, 10206, 10224, 10229, 10232, 10235, 10238, 10241,
    10245, 10249, 10256, 10274, 10286, 10302, 10311, 10314, 10334, 10339, 10347, 10353, 10363, 10373, 10385, 10397,
    10404, 10406, 10409, 10418, 10429, 10449, 10465, 10470, 10474, 10488, 10491, 10507, 10511, 10521, 10545, 10551,
    10557, 10561, 10570, 10585, 10597, 10601, 10606, 10614, 10626, 10636, 10643, 10654, 10666, 10672, 10677, 10687,
    10691, 10698, 10720, 10732, 10742, 10757, 10763, 10769, 10775, 10792, 10797, 10807, 10813, 10817, 10820, 10823,
    10827, 10829, 10849, 10859, 10865, 10871, 10874, 10880, 10882, 10887, 10890, 10896, 10914, 10920, 10925, 10931,
    10941, 10945, 10955, 10967, 10971, 10981, 10995, 10998, 11001, 11017, 11029, 11034, 11041, 11045, 11058, 11068,
    11074, 11078, 11093, 11102, 11107, 11110, 11117, 11122, 11134, 11144, 11147, 11162, 11168, 11178, 11182, 11186,
    11204, 11207, 11220, 11244, 11248, 11262, 11270, 11273, 11291, 11294, 11314, 11332, 11345, 11348, 11352, 11364,
    11373, 11381, 11391, 11409, 11419, 11425, 11429, 11432, 11442, 11451, 11478, 11481, 11497, 11500, 11507, 11513,
    11521, 11530, 11541, 11555, 11558, 11562, 11572, 11576, 11588, 11591, 11598, 11602, 11615, 11622, 11638, 11654,
    11664, 11676, 11696, 11704, 11708, 11714, 11718, 11724, 11738, 11744, 11748, 11755, 11770, 11788, 11795, 11801,
    11815, 11839, 11843, 11857, 11864, 11867, 11873, 11880, 11888, 11891, 11901, 11914, 11918, 11942, 11951, 11959,
    11962, 11968, 11977, 11981, 11986, 11998, 12008, 12011, 12017, 12033, 12045, 12054, 12059, 12081, 12087, 12093,
    12101, 12113, 12125, 12128, 12132, 12148, 12166, 12169, 12181, 12185, 12192, 12208, 12220, 12224, 12227, 12239,
    12242, 12257, 12262, 12266, 12276, 12294, 12303, 12306, 12310, 12330, 12334, 12344, 12361, 12364, 12372, 12386,
    12407, 12411, 12417, 12421, 12431, 12437, 12446, 12454, 12460, 12464, 12480, 12488, 12498, 12501, 12517, 12520,
    12524, 12527, 12537, 12541, 12552, 12556, 12561, 12565, 12574, 12578, 12584, 12600, 12603, 12606, 12612, 12624,
    12632, 12643, 12647, 12651, 12659, 12667, 12673, 12677, 12685, 12690, 12694, 12697, 12707, 12711, 12718, 12727,
    12730, 12742, 12747, 12750, 12755, 12760, 12764, 12774, 12794, 12797, 12804, 12816, 12823, 12826, 12834, 12841,
    12845, 12857, 12861, 12867, 12870, 12877, 12880, 12890, 12894, 12914, 12920, 12926, 12935, 12947, 12961, 12985,
    13003, 13008, 13014, 13023, 13029, 13041, 13048, 13051, 13057, 13060, 13074, 13077, 13081, 13093, 13096, 13105,
    13120, 13124, 13132, 13147, 13150, 13164, 13166, 13178, 13184, 13188, 13191, 13201, 13204, 13216, 13228, 13232,
    13244, 13251, 13267, 13271, 13274, 13277, 13281, 13293, 13301, 13305, 13320, 13324, 13333, 13351, 13373, 13389,
    13398, 13401, 13413, 13417, 13420, 13428, 13441, 13450, 13452, 13456, 13459, 13468, 13475, 13485, 13495, 13501,
    13510, 13520, 13526, 13544, 13550, 13560, 13565, 13571, 13577, 13584, 13587, 13592, 13602, 13612, 13622, 13626,
    13629, 13635, 13640, 13658, 13672, 13683, 13701, 13704, 13707, 13712, 13715, 13727, 13735, 13743, 13749, 13751,
    13762, 13770, 13790, 13793, 13804, 13822, 13835, 13857, 13867, 13879, 13888, 13902, 13908, 13912, 13920, 13932,
    13946,
], words: &[
    0x880010d, 0x8000110, 0x800023e, 0x10b, 0x1f, 0x1f, 0x80f000f, 0x0, 0x800033a, 0x59, 0x1c5, 0x800004d, 0xb000f,
    0x1e, 0xe001a, 0x8000342, 0x10a, 0x200a0029, 0x38b, 0x80f028c, 0x13f, 0x2d, 0x13f, 0x13, 0x80001c5, 0x80011,
    0xa0010, 0x800022b, 0x8000058, 0x90010, 0xb000f, 0x80001c1, 0x80c0034, 0xf0010, 0x1c7, 0x8000330, 0x129, 0xa000f,
    0x880010c, 0x8a000f, 0x1c1, 0x88f000f, 0x8, 0x800028d, 0x2000000d, 0x800033a, 0x800012f, 0x80000f, 0x80001d4,
    0x800034d, 0xf0018, 0x800011b, 0x38d, 0x80001c5, 0x8c000f, 0x12e, 0x141, 0x10, 0x26, 0x19, 0x800022a, 0x800018e,
    0xd3, 0x80f001c, 0x80001df, 0x84, 0x11001c, 0x80001e5, 0x880010a, 0x129, 0x8, 0x8000345, 0x28c, 0x12, 0x8000390,
    0x8, 0x800005d, 0x8000f, 0x1e0, 0x80000ed, 0x8000f, 0x33, 0x8000127, 0x80000f0, 0x2ca, 0x80003d2, 0x80001bf, 0x33,
    0x810001b, 0x10, 0x85, 0x800012e, 0x26, 0x20000013, 0x1b, 0x8000395, 0x800003a, 0x1101c1, 0x8000330, 0x2c6, 0xf,
    0x40000f, 0x8000335, 0x345, 0x840000f, 0x80002cf, 0x2a, 0x9000f, 0x40010b, 0x80001e9, 0x80f01c5, 0x840010d,
    0xf01c1, 0x800022f, 0x80001d8, 0x10001e, 0x90011, 0x35, 0x80000d7, 0xf001e, 0x840010c, 0x16, 0x8080011, 0xf0018,
    0x80002c5, 0x8000144, 0x8000284, 0x20000296, 0x80000d4, 0x33, 0x800022a, 0x800003b, 0xf, 0x90010, 0x810001b,
    0x800003b, 0xa0014, 0x40000f, 0x8000288, 0xc0034, 0x38d, 0x8100037, 0x809000f, 0x2a4, 0xf001c, 0x10, 0x80003a2,
    0x9002a, 0x1e0, 0x3d2, 0x12, 0x9000f, 0x80001df, 0x8000041, 0x80002bc, 0xf01c5, 0x18e, 0xf0012, 0x10, 0x80001cc,
    0x35, 0x1b9, 0x8000144, 0x13f, 0x88b000f, 0x1e0, 0x90010, 0x80002c5, 0x35, 0x110018, 0xf0085, 0xe001a, 0x80003d2,
    0x80a0011, 0x1e0, 0x12, 0xf001a, 0x800002c, 0x110084, 0x1001c7, 0x80001c1, 0x88f000f, 0x14f, 0x800018e, 0x8, 0x10b,
    0x10001c, 0x80000f2, 0x80002a7, 0x8000030, 0x800012f, 0x14f, 0x11001a, 0x2e, 0x90010, 0x7001f, 0x3b, 0x8000f, 0x10,
    0x8000025, 0x10d, 0x80f000f, 0x12e, 0xf0020, 0x347, 0x80a000f, 0x3f6, 0xf001b, 0x800038b, 0xf0010, 0x11001c,
    0x80002bc, 0x80002a4, 0x80003a5, 0x800010c, 0x800001e, 0x8000161, 0x80000f, 0x80f01c5, 0xb0280, 0x1b9, 0x38e,
    0x129, 0x80f01c5, 0xf0186, 0x80000ed, 0x2c, 0x2000000d, 0xf01c5, 0x80c000f, 0xa0012, 0x8000030, 0x80003d2, 0x330,
    0x125, 0x80e000f, 0x8000350, 0x1b, 0x8000144, 0x90012, 0x81201c1, 0x2a3, 0xf001e, 0x9000f, 0x808000f, 0x10c,
    0xf01c1, 0x840000f, 0x90010, 0x8000330, 0xf001b, 0x110018, 0x8000035, 0x1d, 0x20, 0x800001c, 0x9000f, 0x34,
    0x8000162, 0x80f01c1, 0x187, 0x80003a0, 0x2d, 0xa0012, 0x306, 0x80000f, 0x8000237, 0x80000b9, 0x840000f, 0x14f,
    0x25, 0x8000137, 0x1001c1, 0xf001c, 0x3b7, 0x10d, 0x3b5, 0x110085, 0xf001b, 0x3af, 0x330, 0x129, 0x8000234,
    0xa0010, 0x9002a, 0x88f000f, 0x800029e, 0x85, 0xa0034, 0x800004f, 0x8000112, 0x1101c7, 0x27f, 0x8000f, 0x1e, 0x1c7,
    0x2c, 0x800011b, 0x10d, 0x90012, 0x1a, 0x28, 0x8000330, 0x7, 0x80a000f, 0xfe, 0x10, 0x33, 0xd2, 0x1c, 0x10b,
    0x20100012, 0x176, 0x1c7, 0x110085, 0x1b, 0x338, 0x14, 0x809000f, 0x800003b, 0x18, 0x1d, 0x80001e8, 0xf01c5, 0x84,
    0x27, 0x80001bb, 0x18e, 0xa0012, 0x100018, 0x90010, 0x8000147, 0x38b, 0x9001f, 0x8000237, 0x80f000f, 0x100018,
    0x800018f, 0x80002bc, 0x1c, 0x11001a, 0x85, 0x1c5, 0x800022b, 0x80002a4, 0x7, 0xa000f, 0x10d, 0x8090010, 0xa0010,
    0x8000174, 0x8000131, 0x16, 0x1101c1, 0x8090010, 0x330, 0x8000134, 0x8000033, 0x8000143, 0x3b, 0x10a, 0x840010a,
    0x80b0034, 0x8000162, 0x84, 0x4b, 0x800015f, 0x14, 0x808000f, 0x8000330, 0x8000f, 0x800029e, 0x10001a, 0x90011,
    0x800010b, 0x80001e5, 0x8000149, 0xf0010, 0x8000162, 0x80a0012, 0x800012c, 0x2a, 0xa0011, 0x90034, 0x2a, 0xe001a,
    0x80000a0, 0x800022c, 0x8000132, 0x8000147, 0x10001c, 0x330, 0xa0034, 0x80003c6, 0x4f000f, 0x21, 0x1b, 0x8000024,
    0x3b, 0x80011, 0x8000133, 0x81201c1, 0xf01c1, 0x2d, 0x85, 0x1b, 0x80000f, 0x80001e2, 0x8000330, 0x2d, 0x2, 0xc000f,
    0xb000f, 0xf001c, 0x162, 0x129, 0x80f0018, 0x11, 0x800012a, 0x800038d, 0x8000075, 0xa0012, 0x141, 0x1c5, 0x14,
    0x16, 0xf001c, 0x110018, 0x141, 0x0, 0x3d2, 0x16, 0x2a0, 0x162, 0x9c, 0x7, 0x100018, 0xf000f, 0x348, 0x8000238,
    0x8000078, 0x800022c, 0x800001b, 0x80b000f, 0x800029d, 0x8000330, 0x84, 0x3f3, 0x12, 0x176, 0x800039a, 0x8000335,
    0x800039b, 0x200a0018, 0x14, 0x8000078, 0x2e, 0x80002a4, 0x8, 0x28, 0x8000234, 0xa000f, 0x8b000f, 0x8000157,
    0x80f01c1, 0x13, 0x800015f, 0x840010a, 0x8000133, 0x840000f, 0x176, 0xf0187, 0x8001c, 0x800010b, 0x8000043,
    0xf001e, 0x80a000f, 0x80b02de, 0xf0010, 0xe0034, 0xe001a, 0x10c, 0x800029e, 0x80002a0, 0x8000129, 0x20, 0x8000129,
    0x38d, 0x1c1, 0x8000018, 0x2e, 0x12a, 0x800012a, 0x8000011, 0x34, 0x80d000f, 0xf000f, 0x80f0037, 0x4f000f,
    0x8000237, 0x81001c1, 0x8000148, 0x38e, 0x100186, 0x17, 0x10001e, 0x800012a, 0x8000157, 0x8000076, 0x3b, 0x28c,
    0x80f000f, 0x1a, 0x8000330, 0x8000163, 0x800000f, 0x85, 0x8000330, 0xf0085, 0x8000134, 0x10001c, 0x100085, 0xf000f,
    0xa0034, 0x1101c7, 0x800038d, 0x840000f, 0x7, 0x80011, 0x25, 0x8000164, 0x11, 0x27f, 0x11, 0x1d, 0x8000033,
    0x8000035, 0x8000044, 0xb000f, 0x306, 0x88a000f, 0x14f, 0x176, 0x1101c7, 0x162, 0x313, 0x3, 0x8000132, 0x8000165,
    0x8000190, 0xa001a, 0x8000037, 0x8000390, 0x18, 0x8000084, 0x800038d, 0x8001f, 0x8400030, 0x80000d2, 0x2a4,
    0x80002b7, 0x800038b, 0x800003b, 0x177, 0xf0010, 0xb000f, 0x90010, 0x80f028c, 0x1c, 0x2bb, 0x84a000f, 0x8a000f,
    0x8, 0xc0034, 0x26, 0x80a000f, 0x8000126, 0x800004c, 0x2c, 0x12e, 0x8100085, 0x10b, 0x800022e, 0x8000030, 0xf01c7,
    0xc0034, 0x176, 0x8000370, 0xf0085, 0x16, 0x800010b, 0x80002b7, 0x80f01c5, 0x2, 0x2, 0x8000370, 0x27f, 0x3,
    0xf0010, 0x8, 0x20100035, 0x80f001e, 0x85, 0x8001f, 0x8000163, 0x35, 0x2e, 0x18, 0xa0010, 0x80001d3, 0x8110020,
    0x112, 0x4b, 0x30c, 0x141, 0x8000233, 0x1e8, 0x8000238, 0x80e000f, 0x80e000f, 0x8100037, 0x800014f, 0x2a,
    0x800017d, 0x8000330, 0x8000238, 0x34, 0x8400032, 0x7, 0x2c, 0xf001a, 0x800010d, 0x22, 0x80a000f, 0x330, 0x29,
    0xa001c, 0x34, 0x330, 0xf0019, 0x80010b, 0xa018e, 0x10, 0x163, 0x10a, 0x800002e, 0xb000f, 0xf01c7, 0xf0010,
    0x800000f, 0x80000d2, 0x15, 0xb000f, 0xa0020, 0x200a0021, 0x27f, 0x800038d, 0x8000396, 0xc0034, 0xa0010, 0x141,
    0x1c, 0x80010c, 0x18, 0x4f000f, 0x800002d, 0x2e, 0x80000f6, 0x40000f, 0x8000059, 0x8000131, 0x8000176, 0x200f0296,
    0x84f000f, 0x810001a, 0x1c5, 0x141, 0x2e, 0xa018e, 0x8100085, 0x35, 0x8000161, 0x8000238, 0x2e, 0x800022c,
    0x8000398, 0xb0034, 0x27, 0x1e0, 0x800001d, 0xa001e, 0xf0034, 0x29, 0x20, 0x80f0174, 0x3d2, 0x30, 0x100085,
    0x40010b, 0x80001e3, 0x80e000f, 0x800039c, 0x10a, 0x390, 0x80b02df, 0x13f, 0x800014c, 0x12, 0x141, 0x8000330,
    0x123, 0x807001f, 0x162, 0xa0011, 0x800014a, 0x3d2, 0xf, 0x129, 0x808000f, 0x8000372, 0x33, 0x1a, 0x80003a4,
    0xf001a, 0x800029f, 0x8000395, 0xb0034, 0x80000b4, 0xb0034, 0x12e, 0x80010b, 0x840000f, 0x840010d, 0x80a0011,
    0x4a000f, 0x18, 0x8000147, 0x8000051, 0xa001e, 0xf0010, 0xf01c7, 0x8000025, 0xf001c, 0x38b, 0x800034f, 0x8110018,
    0x28f, 0x8000033, 0x2e, 0x8000170, 0x100187, 0x810001c, 0xb000f, 0x80c000f, 0x800038d, 0xa002a, 0x80000b6, 0x1b,
    0x840010c, 0x38e, 0x10a, 0x8000132, 0x16, 0x1a, 0x80a001c, 0x38e, 0x13f, 0x80001c5, 0x80002a5, 0x138, 0x90034,
    0x38d, 0xa0010, 0x2d, 0x88a000f, 0x16, 0x9000f, 0x38d, 0xa0012, 0x8000032, 0x8000132, 0x800012b, 0x25, 0x20090021,
    0xf, 0xe001a, 0x8000397, 0x800022e, 0x8000234, 0x8000395, 0xf0020, 0xc000f, 0x80002bd, 0x8000051, 0x26, 0x80b02df,
    0x1001c1, 0xa000f, 0x330, 0x30, 0x810001a, 0x1001c7, 0x1001c7, 0x8000143, 0x80002a4, 0x100085, 0x4f000f, 0x8000330,
    0xf001e, 0x80e0034, 0x8000330, 0x9000f, 0x18, 0x800010a, 0x11001b, 0x2d, 0x80c000f, 0x38e, 0x2e, 0x187, 0x141,
    0x8000025, 0x84b000f, 0x8000129, 0x27f, 0xa000f, 0xa0011, 0x80010b, 0x3b, 0x80001f2, 0xa000f, 0x800028d, 0x80000f,
    0x8b000f, 0x8001e, 0x40000f, 0x2000000d, 0x330, 0xf000f, 0x100018, 0x1c5, 0x2a, 0x13, 0x7001e, 0x80f000f, 0x2a3,
    0x800022a, 0x80000d3, 0x800022c, 0xf0010, 0x8000f, 0x2d, 0x27, 0x19, 0x80f01c5, 0x186, 0x8000233, 0xf0085,
    0x840000f, 0x80003d2, 0x8000141, 0x11, 0x1c7, 0xc000f, 0x110085, 0x34, 0x10a, 0x8000330, 0x800022b, 0x110,
    0x880010a, 0x3a, 0x8000397, 0x8000159, 0x3a, 0x80001c5, 0x8120085, 0x27f, 0x25, 0x8000162, 0x13, 0x28, 0x90034,
    0x33a, 0x8000330, 0x80a0034, 0x3b, 0x6000f, 0x330, 0xf, 0x8000030, 0x0, 0x2d, 0x3, 0x8000136, 0x129, 0x330, 0x35,
    0x8000147, 0x123, 0x800012e, 0x1001c7, 0x12e, 0x34c, 0x81001c1, 0xa0011, 0x9000f, 0x3b, 0x800039f, 0x133, 0x348,
    0x120018, 0x3d2, 0x800001f, 0x33, 0x80f001b, 0x1b, 0x100085, 0x16, 0x12e, 0x38e, 0x2e, 0x330, 0x80002b7, 0x8000012,
    0x8090011, 0x8000176, 0x330, 0x1001c1, 0x800022f, 0xa0034, 0x8000131, 0x8000152, 0x15, 0x800027f, 0x40010b, 0x23,
    0x33a, 0x100020, 0x291, 0x3a, 0xf000f, 0xf0085, 0x8000011, 0x2a0, 0xf0085, 0xf01c5, 0x8000161, 0x8090011,
    0x800003a, 0xa000f, 0x90010, 0x4a000f, 0x7, 0x810001c, 0x2c, 0x880000f, 0x10001a, 0x80000d3, 0x12, 0xa000f,
    0x88c000f, 0x8000045, 0x8000075, 0x3d4, 0x800033b, 0x80001d5, 0x0, 0x8000131, 0x161, 0x80010b, 0x110, 0x810001c,
    0xf01c7, 0xa018e, 0x113, 0x8000330, 0x8000010, 0x80001e0, 0x2, 0x800010b, 0x12, 0x38e, 0x80002a4, 0xf0010,
    0x840010b, 0x1b, 0x1101c7, 0x1c1, 0x28d, 0x330, 0x116, 0x9c, 0x11, 0x8000020, 0x80000c3, 0x19, 0x800022f, 0x1e,
    0xf01c7, 0x80001c5, 0xf001e, 0x7001f, 0x800013a, 0xf, 0x8000014, 0x4f000f, 0x1a, 0x341, 0x80000c2, 0x3a, 0x2c,
    0x330, 0x8080011, 0xa0011, 0x808000f, 0x8000281, 0x10a, 0x800002e, 0xf0034, 0x8000112, 0x9002a, 0x35, 0xf001a,
    0x10001a, 0x800014e, 0x8000159, 0x800023e, 0x90034, 0x34, 0x10b, 0xf0018, 0x19, 0x2000000d, 0x19, 0x800022f,
    0x800013f, 0x800010d, 0x13f, 0x20000029, 0x800022c, 0x800011c, 0xb0034, 0x80001df, 0x35, 0x800022a, 0xf0020, 0x10b,
    0x80c0034, 0x38b, 0x80002a4, 0x800022b, 0x80011, 0x10001a, 0x9000f, 0x8100018, 0xf, 0x8000025, 0x1a, 0x100018,
    0x27f, 0x90010, 0x2, 0x16, 0x8000330, 0x8000f, 0x8000171, 0x80001f4, 0x80c000f, 0x0, 0x10001b, 0x27, 0x800039f,
    0x80c0010, 0x10b, 0x110085, 0x24, 0x809000f, 0x100084, 0x33, 0x18e, 0x800022e, 0x125, 0x8000127, 0x8000330,
    0x800029d, 0xc0034, 0x1be, 0xa018e, 0x800002e, 0x85, 0x800001b, 0x80001f2, 0xd2, 0x200f0035, 0xa0034, 0x335, 0x8,
    0x1e0, 0xf001e, 0x80002bd, 0x8000065, 0xf01c1, 0xf001b, 0xf000f, 0xf000f, 0x80f000f, 0x8000035, 0x800012d,
    0x81101c1, 0x800030c, 0x20, 0x10001c, 0x800012e, 0x143, 0xa0034, 0x3b3, 0x90010, 0xf0012, 0x8000030, 0x800004a,
    0xf000f, 0x2c, 0x25, 0x80f01c1, 0x126, 0xb000f, 0x7001f, 0x16, 0xf001c, 0x10b, 0x80f01c1, 0x129, 0x38b, 0x129,
    0x1e, 0xc000f, 0x28f, 0x80b000f, 0xa0034, 0x8000141, 0x800013f, 0x8000330, 0x129, 0x42, 0x80001bc, 0x8000174,
    0x1c1, 0xa0011, 0x8000120, 0x800012b, 0x8000177, 0x10, 0x100085, 0x4f000f, 0x7001f, 0x880000f, 0x38d, 0x80001b9,
    0xf, 0x800013b, 0x809000f, 0x80f01c5, 0x2d, 0x880010c, 0x10, 0xa001e, 0x330, 0x3, 0x800012e, 0xb000f, 0x110018,
    0x1bd, 0x840010c, 0x8000131, 0x25, 0x8000034, 0x8090034, 0x90011, 0x80002bd, 0x137, 0x35, 0x27, 0x11, 0x100085,
    0x34, 0x80001e8, 0xb000f, 0x59, 0x2a4, 0xf, 0x8, 0x1c1, 0x10001a, 0x110085, 0x3a, 0x800000f, 0x80011, 0x29,
    0x8000031, 0x8000330, 0x11, 0x8, 0x141, 0x306, 0x38d, 0xc0034, 0x800002f, 0x800022f, 0x800029f, 0x3a, 0x800000f,
    0x8000031, 0xa0014, 0x3b4, 0x880010d, 0xa0010, 0x800039b, 0x8000030, 0xf, 0x80003d2, 0x800002d, 0x129, 0x80b000f,
    0x2e, 0x28b, 0x3ba, 0x80a001e, 0x800038e, 0x80001f6, 0xc000f, 0x4a000f, 0xa0011, 0xa002a, 0x2000000d, 0x26, 0x161,
    0x15, 0x80001e1, 0x10, 0xc000f, 0xf01c5, 0x40000f, 0x3c, 0x8000162, 0x800018f, 0x161, 0x177, 0x4b, 0x2a4, 0x100018,
    0x2e, 0x8000032, 0x3a, 0x810001b, 0x40000f, 0x4b000f, 0x347, 0x2c5, 0x2bc, 0x80003d2, 0x35, 0x133, 0x1c5,
    0x8120085, 0x27f, 0xf0010, 0x80001f2, 0x24, 0x800033a, 0x90014, 0x70012, 0x176, 0x23, 0x90011, 0x3b, 0x84b000f,
    0x306, 0x880000f, 0x28, 0x3, 0x34, 0x3a, 0x8000138, 0x25, 0x7, 0x19, 0x40000f, 0x880010b, 0x800029d, 0xf0018,
    0xc000f, 0x1bf, 0x2c, 0x1e0, 0x1001c7, 0x20, 0x88c000f, 0x8000186, 0x330, 0x1b, 0x38e, 0x80001c5, 0x129, 0xe0034,
    0x80d000f, 0x800014f, 0xa0011, 0x1c, 0x2d, 0x3bb, 0x35, 0x80010b, 0xb000f, 0x800038e, 0x8b000f, 0x40010b, 0x10001c,
    0x8000146, 0x10001c, 0x80c0010, 0x25, 0x800010a, 0x1101c7, 0x14, 0x10001b, 0x8000013, 0x80b000f, 0x38b, 0x1a,
    0x8000141, 0xf000f, 0x100085, 0x110085, 0x10a, 0x8000330, 0x8000161, 0x13, 0x4b000f, 0x80011, 0x9001c, 0x8400031,
    0xa001c, 0x13, 0x8000146, 0x110085, 0xf0014, 0x1a, 0x8000025, 0x11, 0x8000288, 0x110085, 0x3f3, 0xc000f, 0x4b000f,
    0x80012, 0xf0084, 0x12e, 0xa002a, 0x8000306, 0x38e, 0x88b000f, 0x1c, 0xa001b, 0x8000139, 0x8000311, 0x80001c1,
    0x28, 0x84a000f, 0x18, 0x8000157, 0xf001e, 0xf0085, 0x10a, 0x8000036, 0x8f000f, 0x80c0034, 0x20000021, 0x27f,
    0x800009c, 0x8000330, 0x88c000f, 0x800003a, 0x120085, 0x10d, 0x100085, 0x3b, 0x9001e, 0x10001c, 0x21, 0x8000392,
    0x800010d, 0x8000265, 0xf0019, 0x330, 0x1001c1, 0x9001e, 0x800003b, 0x7, 0x8000330, 0x8090010, 0x10b, 0x80000e4,
    0x800012b, 0x10b, 0x800022a, 0x90034, 0x8000165, 0x80f000f, 0x38d, 0x10d, 0x38e, 0x8000374, 0x80000b5, 0x9000f,
    0xf001a, 0x129, 0x12e, 0x8000398, 0x1e, 0x80003d2, 0x8, 0x18e, 0x10b, 0x3d4, 0x100020, 0x4b000f, 0x840000f, 0x146,
    0xc0034, 0x8000131, 0x3d2, 0x2a3, 0x2c, 0x80f0010, 0x8000131, 0x1d, 0xa0010, 0x80f0037, 0x307, 0x2e, 0x1a, 0xa0011,
    0x80b000f, 0x8, 0x36e, 0x100018, 0x347, 0x30, 0x2a, 0x8000176, 0x38b, 0x70011, 0x8000330, 0x84f000f, 0xf0010, 0x8,
    0x88b000f, 0x133, 0x313, 0x3f6, 0x80f0014, 0xa000f, 0x8000066, 0x288, 0x800038d, 0x2f, 0x8400030, 0x8000014,
    0x800012e, 0x1e0, 0x11, 0x1c7, 0x800002e, 0x141, 0x126, 0x100019, 0x10, 0x162, 0xa0011, 0x84f000f, 0xa0019,
    0x80a0010, 0x8000f, 0xa0034, 0x800013f, 0x811001c, 0x162, 0x1f, 0x8000133, 0x33, 0x80001be, 0x1e0, 0x800013c, 0x34,
    0x80001f6, 0x14, 0xf0018, 0x800038b, 0x8000399, 0x80000f, 0xa001c, 0x8, 0xf000f, 0x38b, 0xf0085, 0x19, 0x808000f,
    0x800003b, 0x3b8, 0x38b, 0x800022b, 0x306, 0x38b, 0x390, 0x880000f, 0x14f, 0x8000147, 0x100018, 0x90011, 0x8000146,
    0xa0010, 0x10a, 0x8000110, 0xf01c1, 0x9001f, 0x8b000f, 0x800013f, 0x7001c, 0x14, 0x8000046, 0x8000121, 0x33, 0x330,
    0xe001a, 0x84, 0xb000f, 0xa0010, 0xd3, 0x80001cc, 0x8000037, 0x9000f, 0x8000179, 0x14f, 0x1e, 0x1a, 0x1e, 0xc000f,
    0x10d, 0x80003a3, 0x8000112,
] };
