;;; Made by ribbit.stdlib/tools/unicode_tables.py from the Unicode Character Database 15.0.0, which is
;;; under the licence in META-INF/UNICODE-LICENSE.txt. unicode.scm says how to read a table.

(define lower-case-table
  (packed-table 2
   "__>`@_y_?d@_v_`@_f_=`d=oT}`_`de_`do_`d=mKe`de_aVg`dcUw`c`_`Usac`_aE{`Ug`Uk`c`_`Us`U{`_`Vk`Vc`c`_bVk`"
   "Vs`_`Vw`deWg`c`_`Wg`_ac`_`Wg`c`_`WcadcWk`c`_bc`_fg`c`_`g`c`_`g`dq_`dq_`g`dcHe`Ca`d=gLi`_`dq_e=FAk`c`"
   "_`Pm`=FA_`_ac`_`Tm`Ds`D{`di_E_dc_ac`_gJo`_e@w`_`@sb_`D_`_`C{a_`@_p_`@_h_=b=_`_gdw_cCq`_ac`_`}`c`_aLi"
   "bF_o@_=__=od=a_gd=u={`dm_`d?__`B_=e_>VhXH_=e_`XH_`_dXH_`_Rq@SV_>o=_e_>@yGTa=j_aGTab_F_d@u_gYS}`_`d?_"
   "_g=ag_g=ae_i=ag_g=ag_g=ae_j=bg_f=ag_w=ag_g=ag_g=ag_g=aaEia=e`_jFyc=e`_j=aaHqa_k=aaJaa}`_jLaaKya=e`_E"
   "hYGu`_b=<S}`=<Dy`_e?o`_=l>_o_rc`_Uq?gy_=UoB_=o_=oc`_`=EZ}`JXy`=EX}`_ade=F?q`=E[u`=F?}`=F?y`_`c`_ac`_"
   "g=FC}ad?c_fdc_bc`_ZFld=m_qd{_@edm_ad=}_hdc@F<q`di_bc`_`AAAa`_adc_adsAADq`AAE}`AAEm`AADe`AADq`_`AA>i`"
   "AAAi`AA>u`?P_`doBa`AADm`@FCa`dc_dc`_ddc_zc`_QUj@_y_=BdA_=g_@gA_=c_@{@{j_`@{n_`@{f_`@{a_=SiD_=r_>[l@_"
   "=__QH_@_=__ZQ_@g=a_"))

(define upper-case-table
  (packed-table 2
   "__?`@ay_=y>X{`_=i@av_`@afKc`_`f=oYa`_`fe_`fo_`f=m_`fce`=Aq`Tk`_afc_`e`_be`_de`_aHc`_be`Pk`_bLg`_afe_"
   "`e`_ce`_ae`_bfc_`e`_be`_`C_`_de`i`_`e`i`_`e`i`_`fme`E}`_`fq_`e`i`_`e`_bf=g_afq_fe`_a=FC{a_`e`_cfge`="
   "F?{`=F?o`=F?w`Vi`Uy`_`Uua_`Ui`_`Um`AAE{`_bUu`AAEk`_`U}`_`AAA_`AADo`_`Ve`Vm`AADo`=EZ{`AADc`_aVm`_`=E["
   "s`Vu`_aVy`_f=EX{`_aWi`_`AADk`Wi`_bAAAg`Wi`Du`WeaD}`_dWm`_iAA>s`AA>g`_AeFo`_=jfc_ae`_bLgb_=m@y`@ub_`@"
   "ap?}`@ahDa`C}a_`Cy`Ce`_bA}`By`=a`_`fue`Fy`Fa`{`Jq`_`Ha`_ae`_ae`_=s@a=_Fao_`f=a_gf=u_`fke`=}`_`f?__=o"
   "Ba=e_>VhGT_=j_aGT_b_Sw=ae_>@aTIy`TIu`THq`THiaTHm`TGq`T@u`@ETg`_Co@F<o`_bJXw`_o@FC_`_?qf@u_cCm`_df>}e"
   "`=_g_g=_e_i=_g_g=_g_g=_e_j=`g_f=_g_gEgaFwcHoaL_aJ_aKwa_a=_g_g=_g_g=_g_g=_a_`=c`_iX@u`_c=c`_k=_a_m=_a"
   "_b{`_l=c`_Fy?q`_=`>ao_ce`_Vj?iy_=VeBa=o_`e`_b=FAm`=FAa`_`fe_de`_ae`_if?c_ffc_be`_kXHa=e_`XHa`_dXHa`_"
   "ZDrf=m_qf{_@efm_af=}_hfc_`fi_be`_cfae`B_`_afs_ifo_bfc_de`_dfc_ze`_V{?Pa`_{@SVa>o_PX`@ay_=BlAa=g_@gAa"
   "=c_@z@}j_`@}n_`@}f_`@}a_=TbDa=r_>Zl@a=__QH_@a=__ZQa@i=a_"))

(define folding-exceptions
  (packed-table 2
   "__EoT{`U_`_@Om@SVa>o=ae_a=ae_=AWq@SVa>o_"))

(define long-capitals
  (packed-table 4
   "____B~>r>r_?iQ{>m_Af>iTk_I_XxTgT`=_YdTgT`Jv=Et=Fq_BDn>gUp_`>sTg_`>vTi_`>xTi_`>`Q}_AuYdTr_aYdTrT_aYdT"
   "rT`aYdTrVa=iCTgXx_`CThXx_`CTiXx_`CTjXx_`CTkXx_`CTlXx_`CTmXx_`CTnXx_`CTgXx_`CThXx_`CTiXx_`CTjXx_`CTkX"
   "x_`CTlXx_`CTmXx_`CTnXx_`CUgXx_`CUhXx_`CUiXx_`CUjXx_`CUkXx_`CUlXx_`CUmXx_`CUnXx_`CUgXx_`CUhXx_`CUiXx_"
   "`CUjXx_`CUkXx_`CUlXx_`CUmXx_`CUnXx_`CWgXx_`CWhXx_`CWiXx_`CWjXx_`CWkXx_`CWlXx_`CWmXx_`CWnXx_`CWgXx_`C"
   "WhXx_`CWiXx_`CWjXx_`CWkXx_`CWlXx_`CWmXx_`CWnXx_bCYyXx_`XpXx_`XeXx_aXpVa_`XpVaXxdXpXx_eCZiXx_`XvXx_`X"
   "hXx_aXvVa_`XvVaXxdXvXx_eXxTgT_`XxTgT`bXxVa_`XxTgVajYdTgT_`YdTgT``Y`Tr_aYdVa_`YdTgVajC[yXx_`YhXx_`XnX"
   "x_aYhVa_`YhVaXxdYhXx_=RTc>e>e_`>e>h_`>e>k_`>e>e>h`>e>e>k`>r>s_`>r>s_l=Fc=Fe_`=Fc=Et_`=Fc=Ez_`=Fm=Fe_"
   "`=Fc=E|_"))

(define upper-case-exceptions
  (packed-table 1
   "_Jd`a`a`=e`J~bBYrgggggk`n`=n`Dd`c`bbaba`bde`b`baaa``iad`?HQyyyyyyy``aa`aaac`gyyya`cag`fza`c`d``bfzyy"
   "yyyyyyyyy}x=`x=`x=`x=`x=``BGdyeyey"))

(define lower-case-exceptions
  (packed-table 1
   "_Ai`n`=c`>w`o`>b`l`mam`b`e`a`a`=c```=m`qez`a```aba```a`da``aa`f`a``abed```gayfa}d@t`t`~`>j`Gb`=ea>Wr"
   "`?<b?x`b`o`=pBud`a``Ao```````>z````ai````aiaaaib`ai````a?x`l`ol?l`bab`z`c`c`aagc>Uf`a`af?e`ZIva@qa=}"
   "ht`e`x`=b```{bbbUt=b`f`mOXufkd??g`ab`=i`h=O>~yyf`qyyyc```f`jyyyyyyyyyyyyyyyyy{{x`eyx`eyx`eyx`eyx`e``"
   "=Usi`seeDd=}"))

(define alphabetic-table
  (packed-table 1
   "_>`yey=n`i`c`dv`~`Jickmdf```>u`=id`aac``e``b```s`>r`@jgAe`=ea`e=h=fm```a`a``gzcc|jd=w`fm?e`gcgcbiba`"
   "o=ol?dw=`hac`dwarrxfjdw`ep=iikbfe>k`o`bcnlr`gaaau`f``bcbgaaaa``g`ca`dkai`cb`ecaau`f`a`a`acdcaaac`fc`"
   "`pejb`h`b`u`f`a`dbh`b`ab`nctccb`gaaau`f`a`dbgaaaahaca`dl`oa`ebb`cba```ababbbkcdbb`bb`e`=gl`b`v`obg`b"
   "`bga`ba`ac{c`g`b`v`i`dbg`b`bgaea`clbkl`b`=hag`b`b``dcfdue`b`qbw`h``afge```gqal=ydfe`=ra```d`w```r`ba"
   "d``e`mc=_`=~g`=ccrco`=c>b=v``ado>_ica=e``d`a=j`Fl`caf```ca=h`ca=``caf```can`=x`ca>b=doo>uaebOkap`yd>"
   "jbjfsjtkskl`b`ak=sarm`c`>b>xf=jd>ei~`kchv}adj=kcy=u{c=~as=q`vajb=p=s`n`g=r=iaci=k`jm=vubi=cahf=jab=h"
   "c`e`ab`dB_=fmjDuaea=eaeag```````~a=t`f``bb`fbcaecldb`f?s`l`ol?d`c`ai``bde``````c`jacddc`p=hUl=s=TuCd"
   "ecbak=e``d`a=wf`ovhf`f`f`f`f`f`f`f`=_=n`Jtbxhfdadc>ueb`>y`cd=j`>}p=_=ooL_BJ_>_QPl>b=maDlboias=ndgb?p"
   "=fha?fa>_da```dws`=`w=sk>c``=keb``bi=`d=bl|b=r`kn`ooid`=vhmqvb>d````wbaoacjeaeaehf`f`=j`me?ztFYckvc="
   "pDDcGma?i=efkddk`l`d```a`a`?k=`Gjq>_a=u=gk?sd`@f=cyeyj>xbeaeaeab=bk`y`r`a`nam=a?z>d=tDj|b=p=n=_l}d=j"
   "d}a=ccg`d=i@}q=cc=cc=gg=skj`n`f`a`j`n`f`a>bEvhuigwe`=i`h>dea``=k`ab`avivh~>`r`aiuiy>e=wea>_c`adg`b`|"
   "=i|b|=bg`{z=uiuirlq?m>h=v=rl=rl=gFw=i`aba>m|i`gu=iq=mtzvh>e=jdi=xh`lxv=rpcg=bb`h>_`chai```=bq`=aa`ec"
   "=}f```c`n`if=xvc`gaaau`f`a`dbgaaaab`e`df@{>a`b`csb}>aaa``Aw=uafxe=a=~``b`=z=ua`>fzamtfAx=x?f>_~ga`ag"
   "`a`}`aaaac>|ga=mae```az=raip>gd`q>hDfh`=l`f``=p}au`m>hf`a`=kb``a`b``aawe`a`=d`a`c``Ffvhp`=hbb?n`>nXy"
   "?e?npBc>Nk?`n==ope?YxNfDIxMxf~p>np}q=ooc~tdrQo>_@_>jc=xfp>_a``kamA[wg=Bu=ihDSfc`f`a`Ebn`|ba`mcgHk>Dc"
   "?jdlbhfic`AW`>t`>f`aa`aaac`k```f`>``cag`f`{`c`d``bf`Fsax`x`~`x`~`x`~`x`~`x`g=Us~eeBtf`paf`a`dd=}=``?"
   "o=lifo`F`}q=kKc{Ssf`c`a`n`Bd=z>cb`b`=Asc`z`a``a``i`c````e`c``````b`a``a``````````a``ac`f`c`c```i`pdb"
   "`d`pOsyeyey?Ou=ES_=_@=yeB}aAPamCEp?<~L}=Ka@Vjd@?_"))

(define digit-table
  (packed-table 1
   "_=oi=Mei@eiBeiH{i?ui?ui?ui?ui?ui?ui?ui?ui?ui?_i?ui>eiDui>ei=Vei=eiEki@_iAeieiAui>ui@eiei=>JeiQei=eiB"
   "eiui>uiHuiPTui=Hei>@eiUki@_i={i@oiDuiFui?uiGui?ei?eiIei?eiSuiCui>eiIeiNTei>ui@eiW?s=q>F_iIeiKui=>ui@"
   "Pui"))

(define case-ignorable-table
  (packed-table 1
   "_=f`e`j`=b```>f`c```c`aaKvB_cac`ha``CzfBn`d`=p=l```a`a``=k`jeij``=b`ito`?dg`i`c=````}z>zj=yjc`a`ww=j"
   "b=k`faeg=h=y=v```cgc`bfial`n`=y`ccg`say`aa=x`cacaabb`}ab`ja=x`cd`ac`saue``=y`a``cg`faja}`=|`k`=q`b`="
   "v``bdb`cfaja|`=y`a`e`dasa{a=xaccg`sa|`>g`fb``>y`afjh?a`ahh``f>haz`````=vm`d`adj`=ch`?ec`e`aaaxacbocl"
   "`aae`n`>}`O_bYqb|a}a}a>_a`fg`ajb`d`=ld=r`>`a=a`?ubcah`ebBzaa`=y``f````ageia`=f`g~=pc=o``d``d`=ghka=_"
   "caa`b=w``ab``b=ygaa>_e>qb`l`fc`e`ba=q=~l`=a?dI|``bjblblblakdgai`a`ad=pd`i``l`ol=r=`>Xja?pb?|`n`?_=_="
   "n`Jt`=ccbdd`>|e>|bWTu`=CaeDm`?ac`i``{c>oam=a>m`vb?fbbag`b`c`xad`@vayql`=egxj=mb=o`acaap`ta>aeaaaak`g"
   "`=b`j`=r``baada``z`mada``?cdhb?x`a`c`OUo`@rpM|ob`ko=a`a`Ah`f`e`j`=b```=n`=la>b`tbL``Ca`@td=<de`=i`hN"
   "eb`adc=gbc`AdaM|cHba>ob>ej=pc?z`=un=h`aaib=pcaaa`c`i`=qb=cd`g=}`ka=shica`>~ba``ae`a`@|`bgta=xab`=dfb"
   "dBbgab``v`>se``ca`aCmcea`aza>tga``a?i```ae``?dbac`dDbh`aD_a``c`@ocaac`=_i=geacg`heab=ml`aHuf`e``>qua"
   "f`a`a?yeb``a`f``>gab```Fzaja=sdd```AClpenIPyd=zfhc=<j`=~p>_a`aL<jc`f`a?@}a`c@N{=mavM_bhoaf}c@sb=Yz=v"
   "c=qg`m`ud`n=Fof`paf`a`dd=}=``A_mGo`=|cKzd[_f?lg>QndT?<``}?_@_Co"))
