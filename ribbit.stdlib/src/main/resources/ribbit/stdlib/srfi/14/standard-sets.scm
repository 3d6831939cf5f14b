;;; Made by ribbit.stdlib/tools/char_sets.py from the Unicode Character Database 15.0.0, which is
;;; under the licence in META-INF/UNICODE-LICENSE.txt. sets.scm says how to read a table.

(define char-set:lower-case
  (packed-set
   '#(#x61 #x7b)
   "?`y=n`i`c`=cw`g```````````````````````````````````````````````````````a```````````````a`````````````"
   "`````````````````````````````````a````ba```a`bac`a`bba`a`````a``a``a`b```aaabe`a`a````````````````a`"
   "````````````````aa```b``````````````````````````````````````````````````````````fa`aa``c````````>d`="
   "cfa}d?_`=j```b`acq`z=b`abb```````````````````````d``a`aa=r=o``````````````````````````````````h`````"
   "````````````````````````````````````````````````a````````````a``````````````````````````````````````"
   "``````````````````````````````````````````````````````````=o=h>Vf=j`cSwe>@ah?vB_>```````````````````"
   "````````````````````````````````````````````````````````````````````````````````````````````````````"
   "``````````````````````````````h`````````````````````````````````````````````````````````````````````"
   "````````````````````````````hgeiggggeiggggmaggggggd`ae`bb`agcaaggib`a?x`l`ol?l`bab`z`c`c`aagcc`=`oc`"
   "Vjy=Ve=o``ba``````c``a`gb```````````````````````````````````````````````````````````````````````````"
   "```````````````````````af```c`k=e``d`ZDr`````````````````````````````````````````````r``````````````"
   "````````````b@d````````````b`````````````````````````````````````````````````````````````i````a`````"
   "````c```a``b````````````````````d`d```````````````c```e`````````wb```bUt=j`me>oOV_fkd==hy=Bl=g@g=c@z"
   "j`n`f`aJb`ab`=i`h=Dd=r>Zl=_QH_=_UHyyyf`qyyyc```f`jyyyyyyyyyyyyyyyyy{{x`eyx`eyx`eyx`eyx`e``=Usi`seeDd"
   "=}>As=a"))

(define char-set:upper-case
  (packed-set
   '#(#x41 #x5b)
   ">`y?dv`f=````````````````````````````````````````````````````````a```````````````a``````````````````"
   "````````````````````````````a````ba```a`bac`a`bba`a`````a``a``a`b```ab`f`a`a`a```````````````a``````"
   "```````````a`a``b``````````````````````````````````````````````````````````fa`aa``c````````E````b`g`"
   "e``b```a`p`h=b`abb```````````````````````d`a``aa=r=o`````````````````````````````````h``````````````"
   "````````````````````````````````````````a````````````a``````````````````````````````````````````````"
   "`````````````````````````````````````````````````a=e>Vh=e``d`Rq>u>@y=jabF_``````````````````````````"
   "````````````````````````````````````````````````````````````````````````````````````````````````````"
   "```````````````````````h````````````````````````````````````````````````````````````````````````````"
   "`````````````````````hggeiggggej```````gg>gckckckdjcDe`c`bbaba`bde``````caciad`yor`Uqy=Uo=o=o``ba```"
   "```c``a`gb``````````````````````````````````````````````````````````````````````````````````````````"
   "````````g```c`ZFl`````````````````````````````````````````````r```````````````````````````@f````````"
   "`````b`````````````````````````````````````````````````````````````i````a````````c```a```b``````````"
   "``````````d`d```````````````c``e`d```{`QUjy=Bd=g@g=c@{j`n`f`a=Si=r>[l=_QH_=_UI_yyyyyy``aa`aaac`gyyya"
   "`cag`fza`c`d``bfzyyyyyyyyyyy}x=`x=`x=`x=`x=``@Et=a><myeyey"))

(define char-set:title-case
  (edges->set '#(#x1c5 #x1c6 #x1c8 #x1c9 #x1cb #x1cc #x1f2 #x1f3 #x1f88 #x1f90 #x1f98 #x1fa0 #x1fa8 #x1fb0
                 #x1fbc #x1fbd #x1fcc #x1fcd #x1ffc #x1ffd)))

(define char-set:letter
  (packed-set
   '#(#x41 #x5b #x61 #x7b)
   ">`yey=n`i`c`dv`~`Jickmdf```>u`=id`aac``e``b```s`>r`@jgAe`=ea`e=h=fm```a`a``gzcc|jd=w`fm?e`gcgcbiba`o"
   "=ol?dw=`hac`dwarrxfjdw`ep=iikbfe>k`o`bcnlr`gaaau`f``bcbgaaaa``g`ca`dkai`cb`ecaau`f`a`a`acdcaaac`fc``"
   "pejb`h`b`u`f`a`dbh`b`ab`nctccb`gaaau`f`a`dbgaaaahaca`dl`oa`ebb`cba```ababbbkcdbb`bb`e`=gl`b`v`obg`b`"
   "bga`ba`ac{c`g`b`v`i`dbg`b`bgaea`clbkl`b`=hag`b`b``dcfdue`b`qbw`h``afge```gqal=ydfe`=ra```d`w```r`bad"
   "``e`mc=_`=~g`=ccrco`=c>b=v``ado>_ica=e``d`a=j`Fl`caf```ca=h`ca=``caf```can`=x`ca>b=doo>uaebOkap`yd>j"
   "bjfsjtkskl`b`ak=sarm`c`>b>xf=jd>ei~`kchv}adj=kcy=u{c=~as=q`vajb=p=s`n`g=r=iaci=k`jm=vubi=cahf=jab=hc"
   "`e`ab`dB_=fmjDuaea=eaeag```````~a=t`f``bb`fbcaecldb`f?s`l`ol?d`c`ai``bde``````c`jacddc`p=hUl=s=TuCde"
   "cbak=e``d`a=wf`ovhf`f`f`f`f`f`f`f`=_=n`Jtbxhfdadc>ueb`>y`cd=j`>}p=_=ooL_BJ_>_QPl>b=maDlboias=ndgb?p="
   "fha?fa>_da```dws`=`w=sk>c``=keb``bi=`d=bl|b=r`kn`ooid`=vhmqvb>d````wbaoacjeaeaehf`f`=j`me?ztFYckvc=p"
   "DDcGma?i=efkddk`l`d```a`a`?k=`Gjq>_a=u=gk?sd`@f=cyeyj>xbeaeaeab=bk`y`r`a`nam=a?z>d=tDj|b=p=n=_l}d=jd"
   "}a=ccg`d=i@}q=cc=cc=gg=skj`n`f`a`j`n`f`a>bEvhuigwe`=i`h>dea``=k`ab`avivh~>`r`aiuiy>e=wea>_c`adg`b`|="
   "i|b|=bg`{z=uiuirlq?m>h=v=rl=rl=gFw=i`aba>m|i`gu=iq=mtzvh>e=jdi=xh`lxv=rpcg=bb`h>_`chai```=bq`=aa`ec="
   "}f```c`n`if=xvc`gaaau`f`a`dbgaaaab`e`df@{>a`b`csb}>aaa``Aw=uafxe=a=~``b`=z=ua`>fzamtfAx=x?f>_~ga`ag`"
   "a`}`aaaac>|ga=mae```az=raip>gd`q>hDfh`=l`f``=p}au`m>hf`a`=kb``a`b``aawe`a`=d`a`c``Ffvhp`=hbb?n`>nXy?"
   "e?npBc>Nk?`n==ope?YxNfDIxMxf~p>np}q=ooc~tdrQo>_@_>jc=xfp>_a``kamA[wg=Bu=ihDSfc`f`a`Ebn`|ba`mcgHk>Dc?"
   "jdlbhfic`AW`>t`>f`aa`aaac`k```f`>``cag`f`{`c`d``bf`Fsax`x`~`x`~`x`~`x`~`x`g=Us~eeBtf`paf`a`dd=}=``?o"
   "=lifo`F`}q=kKc{Ssf`c`a`n`Bd=z>cb`b`=Asc`z`a``a``i`c````e`c``````b`a``a``````````a``ac`f`c`c```i`pdb`"
   "d`pOsyeyey?Ou=ES_=_@=yeB}aAPamCEp?<~L}=Ka@Vjd@?_"))

(define char-set:digit
  (packed-set
   '#(#x30 #x3a)
   "=oi=Mei@eiBeiH{i?ui?ui?ui?ui?ui?ui?ui?ui?ui?_i?ui>eiDui>ei=Vei=eiEki@_iAeieiAui>ui@eiei=>JeiQei=eiBe"
   "iui>uiHuiPTui=Hei>@eiUki@_i={i@oiDuiFui?uiGui?ei?eiIei?eiSuiCui>eiIeiNTei>ui@eiW?s=q>F_iIeiKui=>ui@P"
   "ui"))

(define char-set:letter+digit
  (packed-set
   '#(#x30 #x3a #x41 #x5b #x61 #x7b)
   "=oifyey=n`i`c`dv`~`Jickmdf```>u`=id`aac``e``b```s`>r`@jgAe`=ea`e=h=fm```a`a``gzcc|jd=w`pc?e`gcgcoa`o"
   "=ol?dm=jhac`dwarrxfjdw`ep=iikbfe>k`o`bcnai`r`gaaau`f``bcbgaaaa``g`ca`daki`cb`ecaau`f`a`a`acdcaaac`fc"
   "``fojb`h`b`u`f`a`dbh`b`ab`ncaihccb`gaaau`f`a`dbgaaaahaca`dai``oa`ebb`cba```ababbbkcdbb`bb`e`miol`b`v"
   "`obg`b`bga`ba`acaioc`g`b`v`i`dbg`b`bgaea`cai`bkl`b`=hag`b`b``dcfdaiie`b`qbw`h``afge```geiaal=ydfe`ai"
   "=fa```d`w```r`bad``e`aiac=_`~iug`=ccrco`=c>b=v``ane>ma=e``d`a=j`Fl`caf```ca=h`ca=``caf```can`=x`ca>b"
   "=doo>uaebOkap`yd>jbjfsjtkskl`b`ak=sarm`c`bi=eie>xf=jd>ei~`kchl=gadj=kcyei=e{c=~asjieil`vajb=p=s`n`gb"
   "i=e=ia=y`jm=vhib=pahf=jab=hc`e`ab`dB_=fmjDuaea=eaeag```````~a=t`f``bb`fbcaecldb`f?s`l`ol?d`c`ai``bde"
   "``````c`jacddc`p=hUl=s=TuCdecbak=e``d`a=wf`ovhf`f`f`f`f`f`f`f`=_=n`Jtbxhfdadc>ueb`>y`cd=j`>}p=_=ooL_"
   "BJ_>_QPl>b=maDlb{s=ndgb?p=fha?fa>_da```dws`=`w=sk>c``iiweb``=md=bl|b=r`knje~`=vhmaievb>d````wbaoacje"
   "aeaehf`f`=j`me?zdieFYckvc=pDDcGma?i=efkddk`l`d```a`a`?k=`Gjq>_a=u=gk?sd`@frifyeyj>xbeaeaeab=bk`y`r`a"
   "`nam=a?z>d=tDj|b=p=n=_l}d=jd}a=ccg`d=i@}aie=cc=cc=gg=skj`n`f`a`j`n`f`a>bEvhuigwe`=i`h>dea``=k`ab`avi"
   "vh~>`r`aiuiy>e=wea>_c`adg`b`|=i|b|=bg`{z=uiuirlq?m>h=v=rl=rl=ggiFe=i`aba>m|i`gu=iq=mtzvh>e=_i`di=xh`"
   "lxfie=rbiccg=bb`h>_`chl``=bq`=aa`ec=}f```c`n`if=xfiec`gaaau`f`a`dbgaaaab`e`df@{>a`b`cdidb}>aaa``giAe"
   "=uafxe=a=~``b`ji=e=ua`fi=uzamdiefAx=x?f>itga`ag`a`}`aaaacli>ega=mae```az=raip>gd`q>hDfh`=l`f``niw}au"
   "`m>hf`a`=kb``a`b``aagiee`a`=d`a`c``fiEuvhp`=hbbni>u`>nXy?e?npBc>Nk?`n==ope?YxNfDIxMxf~`ie>n`ie}q=ooc"
   "kihtdrQo>_@_>jc=xfp>_a``kamA[wg=Bu=ihDSfc`f`a`Ebn`|ba`mcgHk>Dc?jdlbhfic`AW`>t`>f`aa`aaac`k```f`>``ca"
   "g`f`{`c`d``bf`Fsax`x`~`x`~`x`~`x`~`x`ga=q=T_~eeBtf`paf`a`dd=}=``?o=lifaic`F`}q=kciJu{ciSef`c`a`n`Bd="
   "z>cb`b`ci=Aec`z`a``a``i`c````e`c``````b`a``a``````````a``ac`f`c`c```i`pdb`d`pOsyeyey>Oei=<e=ES_=_@=y"
   "eB}aAPamCEp?<~L}=Ka@Vjd@?_"))

(define char-set:graphic
  (packed-set
   '#(#x21 #x7f)
   "=`>}=ak`Riaecf```s`Hl`=ea=qab`=vgzcepu`B_`=oa=za?dm=za=pan`{a``jd~h>i`A``gaaau`f``bcahaaacg`ca`daxab"
   "`ecaau`f`a`a`aa``dcaabb`fc``fpib`h`b`u`f`a`dai`b`ba`ncakff`b`gaaau`f`a`dahaaabfbca`daqia`ebb`cba```a"
   "babbbkcdbb`ca`e`mtdl`b`v`oah`b`cfa`ba`acaifu`b`v`i`dah`b`cfaea`cai`bkl`b`=r`b`ecoay`b`qbw`h``afb`ce`"
   "``geiabk=yc|=da```d`w```vad```f`iac=_>g`=cc=f`=c`n`l=dBe``d`aGx`caf```ca=h`ca=``caf```can`=x`ca>ba=_"
   "bye>uaeaP_`{b>xfuhwhskl`b`ak>}aieiem`je>xf=jd>ei~`kckc`b=iadj=kcyejb=}a>``|ajeiema~=p>lb=n`?sg={bnb="
   "{f=jajg=jdLuaea=eaeag```````~a=t`n`mae`rab`hpwg=npaaz`lb=`n=`n@kcPvxjt=Tsa=_`F|d=l``d`a=wfamwhf`f`f`"
   "f`f`f`f`f`?}=ay`>xkBuykd=~`>ua?fd=j`>}`>sk=n`XOlb=vhF{sAwgBjda```dw=zbie=wg>egke?sj}b>m`jc=``=vhmaia"
   "?fw{ieaeaehf`f`={c?}aieFYckvc=pDDcGma?i=efkddy`d```a`a`?|oI|a=uf`=_=ie=r`r`ccd`@fcA}beaeaeabbf`flaak"
   "`y`r`a`nam=a?zdbc=lb>w`lb`=n=m@a|b=pn{c=ch}d=jd}`=dcm=i@}aie=cc=cc=gg=sjk`n`f`a`j`n`f`a>bEvhuigwe`=i"
   "`h>dea``=k`ab`av`>ggh=or`ad=`bzd`>_=wcsa=q`adg`b`|abcifhf>_=_=fckh=ub|azdyfckf>o>h=v=rl=rf=mgiEe~`=i"
   "`baa>j=jg=iuy=e{svh>mc=ch=}`dlxfie=t`qg=fh?_`sjq`=n=}f```c`n`je=zdiec`gaaau`f`a`d`iaaaba`e`dfafbd@j>"
   "{`d}>ggiAe=ua=e=a>djielr=yei=uzancvAx={?c>rkga`ag`a`}`aakhi>ega=majz>gg>rl>hfiCuh`=l`mi|b=_au`m>hf`a"
   "`=kb``a`hgiee`a`=d`a`efiEuxfp`=hb{>u`n=qlXz?e?n`djBc>Nk?bl==oou?YiNfDIxMxf~`ic>p`ie}aei>eii`f`tdrQo>"
   "z?d>jc=xfp>_djamA[wg=Bu=ihDSfc`f`a`Ebn`|ba`mcgHk>Dc?jdlbhfiac@O_=mavh?s={Cui=fa>ig?ot>e?ysksk>vhx@f>"
   "t`>f`aa`aaac`k```f`>``cag`f`{`c`d``bf`FsaEcaQ}nd`n=>o~eeBtf`paf`a`dd=}=``?o=lbmaicaF_~p=yd`Jo=iSef`c"
   "`a`n`Bdao=h>kcicaTp>c>k=|Bac`z`a``a``i`c````e`c``````b`a``a``````````a``ac`f`c`c```i`pdb`d`p=saDm=kc"
   "?cknan`n`=diAm=w|l=kchfame@yZwcpblb?vc>~ekc`nkc=wgie=gg}aa>mFskmalbhf=m`fgmchfhf@r`=v=di=<e=ES_=_@=y"
   "eB}aAPamCEp?<~L}=Ka@Vjd@?_QSFoCo"))

(define char-set:printing
  (packed-set
   '#(#x9 #xe #x20 #x7f)
   "hdq>~e`yl`Riaecf```s`Hl`=ea=qab`=vgzcepu`B_`=oa=za?dm=za=pan`{a``jd~h>i`A``gaaau`f``bcahaaacg`ca`dax"
   "ab`ecaau`f`a`a`aa``dcaabb`fc``fpib`h`b`u`f`a`dai`b`ba`ncakff`b`gaaau`f`a`dahaaabfbca`daqia`ebb`cba``"
   "`ababbbkcdbb`ca`e`mtdl`b`v`oah`b`cfa`ba`acaifu`b`v`i`dah`b`cfaea`cai`bkl`b`=r`b`ecoay`b`qbw`h``afb`c"
   "e```geiabk=yc|=da```d`w```vad```f`iac=_>g`=cc=f`=c`n`l=dBe``d`aGx`caf```ca=h`ca=``caf```can`=x`ca>ba"
   "=_bye>uaeaP|b>xfuhwhskl`b`ak>}aieiem`je>xf=jd>ei~`kckc`b=iadj=kcyejb=}a>``|ajeiema~=p>lb=n`?sg={bnb="
   "{f=jajg=jdLuaea=eaeag```````~a=t`n`mae`rab`h`jdyd=poaaz`lb=`n=`n@kcPvxjt=Tsa=_`F|d=l``d`a=wfamwhf`f`"
   "f`f`f`f`f`f`?}=ay`>xkBuykc>_`>ua?fd=j`>}`>sk=n`XOlb=vhF{sAwgBjda```dw=zbie=wg>egke?sj}b>m`jc=``=vhma"
   "ia?fw{ieaeaehf`f`={c?}aieFYckvc=pDDcGma?i=efkddy`d```a`a`?|oI|a=uf`=_=ie=r`r`ccd`@fcA}beaeaeabbf`fla"
   "ak`y`r`a`nam=a?zdbc=lb>w`lb`=n=m@a|b=pn{c=ch}d=jd}`=dcm=i@}aie=cc=cc=gg=sjk`n`f`a`j`n`f`a>bEvhuigwe`"
   "=i`h>dea``=k`ab`av`>ggh=or`ad=`bzd`>_=wcsa=q`adg`b`|abcifhf>_=_=fckh=ub|azdyfckf>o>h=v=rl=rf=mgiEe~`"
   "=i`baa>j=jg=iuy=e{svh>mc=ch=}`dlxfie=t`qg=fh?_`sjq`=n=}f```c`n`je=zdiec`gaaau`f`a`d`iaaaba`e`dfafbd@"
   "j>{`d}>ggiAe=ua=e=a>djielr=yei=uzancvAx={?c>rkga`ag`a`}`aakhi>ega=majz>gg>rl>hfiCuh`=l`mi|b=_au`m>hf"
   "`a`=kb``a`hgiee`a`=d`a`efiEuxfp`=hb{>u`n=qlXz?e?n`djBc>Nk?bl==oou?YiNfDIxMxf~`ic>p`ie}aei>eii`f`tdrQ"
   "o>z?d>jc=xfp>_djamA[wg=Bu=ihDSfc`f`a`Ebn`|ba`mcgHk>Dc?jdlbhfiac@O_=mavh?s={Cui=fa>ig?ot>e?ysksk>vhx@"
   "f>t`>f`aa`aaac`k```f`>``cag`f`{`c`d``bf`FsaEcaQ}nd`n=>o~eeBtf`paf`a`dd=}=``?o=lbmaicaF_~p=yd`Jo=iSef"
   "`c`a`n`Bdao=h>kcicaTp>c>k=|Bac`z`a``a``i`c````e`c``````b`a``a``````````a``ac`f`c`c```i`pdb`d`p=saDm="
   "kc?cknan`n`=diAm=w|l=kchfame@yZwcpblb?vc>~ekc`nkc=wgie=gg}aa>mFskmalbhf=m`fgmchfhf@r`=v=di=<e=ES_=_@"
   "=yeB}aAPamCEp?<~L}=Ka@Vjd@?_QSFoCo"))

(define char-set:whitespace
  (edges->set '#(#x9 #xe #x20 #x21 #x85 #x86 #xa0 #xa1 #x1680 #x1681 #x2000 #x200b #x2028 #x202a #x202f #x2030
                 #x205f #x2060 #x3000 #x3001)))

(define char-set:iso-control
  (edges->set '#(#x0 #x20 #x7f #xa0)))

(define char-set:punctuation
  (packed-set
   '#(#x21 #x24 #x25 #x2b #x2c #x30 #x3a #x3c #x3f #x41 #x5b #x5e #x5f #x60 #x7b #x7c #x7d #x7e)
   "=`b`e`ciabayb``z```=b`d`b`iab`b`Q}`g`Jqe=ha=r```a`a`=kasa`al``b>ic?e`=jmChb=un~`Ddai`@k`?w`?x`He`k`G"
   "n`>y`iaAgn``=dc>f`>idca?neAj`Och@v`Ol`=ka>mb>fa@|b`b=djExaBwa@_f`eAkf{a?|c=zd=}a>_gj`U{wgs`l`k}amaOx"
   "c|a==|m>na~iHru=~c=_aSzc`a?o`@n=n`=_akIbbciako`k`?a`>y`Y<aaDlb?b`i`?reG{c>ua=gb``=pa=n`?`loa?{c?}aoa"
   "Cx`PFqaBoiu=b`m``c``a@tb`e`ciabayb``z````fHybP{`=o`H}`Sf`Bf`~`Doh=e`?of>af>xcTo`Afd=kcA|f?la`c?}c=oa"
   ">ncc`l``b>we?j`I`dia``?g`Cyv?hb{l>k`@abC{`Dgb@z`>{g>rb`d>|iEvd=iaPda>ilAn`=?od>W{aJOza@d`>`dg`VqcFf`"
   "OA{`CKfd?Rqa"))

(define char-set:symbol
  (packed-set
   '#(#x24 #x25 #x2b #x2c #x3c #x3f #x5e #x5f #x60 #x61 #x7c #x7d #x7e #x7f)
   "=c`e`ob~```z```=bd`aa``ca`b`}`~`Jickmdf```p?t`ma?o`@j`Dib?uba`aaBm`i`raCv`fa@g`GhaeaCt`?}`@ag@c`Bn`="
   "h`Bd`B`bn``baes`````@dg`e`adcBdaSoiRr`Gl`Gc`@|=aG`ihh=>_``bjblblbla>d`l`=fblbr=`=~a`c`ai``bde``````c"
   "`jacddc``=yacGwc|aC{xj>p>muOg=k=pa~iHru=~c=_aGua=_`?hCdeGda=my`>xkBuykg`lak`taea>zaCraci=_=c{~j}g`n="
   "_i=fnF_BJ_>_QPo=vMxvha?fa@|cicM|bC``maOY|`@gpG|o?~`=kc?a``ba`@y`e`ob~```z```@`f`flaExh=xpab`lb`=n=l="
   "OyaNn`??u`>@t|NVicd`PFu`@Qr?s={Cui=fa={dbuaf}c=|t>ab`Ay>vWi`x`~`x`~`x`~`x`~`x`={L_=vc=qg`m`a=Rg`In`>"
   "Ik`b`?|`J`aDm=kc?cknan`n`=dvA`=w|l=kchfame@yZwcpblb?vc>~ekc`nkc=wgie=gg}aa>mFskmalbhf=m`fgmchfhf@r`="
   "v"))

(define char-set:hex-digit
  (edges->set '#(#x30 #x3a #x41 #x47 #x61 #x67)))

(define char-set:blank
  (edges->set '#(#x9 #xa #x20 #x21 #xa0 #xa1 #x1680 #x1681 #x2000 #x200b #x202f #x2030 #x205f #x2060 #x3000
                 #x3001)))

(define char-set:ascii
  (edges->set '#(#x0 #x80)))

(define char-set:empty
  (edges->set '#()))

(define char-set:full
  (edges->set '#(#x0 #xd800 #xe000 #x110000)))
