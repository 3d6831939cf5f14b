;;; Made by ribbit.stdlib/tools/unicode_tables.py from the Unicode Character Database 15.0.0, which is
;;; under the licence in META-INF/UNICODE-LICENSE.txt. screen.scm says how to read a table.

(define zero-width-table
  (packed-table 1
   "Al`Nq?oDrfDf=l```a`a``=weij``=mto`?dg`eaa`c=````}z>zj=yhh`wc`h`b`d=jb=saeg=i=x=v```cgc`bfia|`=y`ccg`"
   "say`aa=x`cacaabb`}ab`ja=x`cd`ac`saue``=y`a``cg`faja}`=|`k`=q`b`=v``bdb`cfaja|`=y`a`e`dasa{a=xaccg`sa"
   "|`>g`fb``>y`afkg?a`ahjf>haz`````=vm`d`adj`=ch`?ec`e`aaaxacbocl`aae`n`BaA_F|bYqb|a}a}a>_a`fg`ajh`=ld?"
   "ta=a`?ubcah`ebBzaa`=y``f````ageia`=o~=pc=o``d``d`=ghka=_caa`b=w``ab``b=ygaa@wb`l`fc`e`baBe>_Ljdyd=pd"
   "`i?_=`>[}b@l`?_=_Mic?jaYJsc`i=_a>oaDo`b`c`xad`@vayql`=egxj=mb=o`acaa=f`>beaaaak`g`=n`=r``baada``=iag"
   "`Cm`a`c`OUo`S`oooBn`CxbL``Ca`@td=Peb`adc=gbc`AdaM|cHba>ob>ej=pc?z`=un=h`aaib=pcaaa`c`i`=qb=cd`g=}`ka"
   "=shica`>~ba``ae`a`@|`bgta=xab`=dfbdBbgab``v`>se``ca`aCmcea`aza>tga``a?i```ae``?dbac`dDbh`aD_a``c`@oc"
   "aac`=_i=geacg`heab=ml`aHuf`e``>quaf`a`a?yeb``a`f``>gab```Fzaja=sdd```AClpenIPyd=zf=<w`=~c>p`OAwa`c@N"
   "{=mavM_bhoaf}c@sb=Yz=vc=qg`m`ud`n=Fof`paf`a`d?c`A_fGv`=|cK{c[_f?lfTAQu`}?_@_Co"))

(define double-width-table
  (packed-table 1
   "@D_?_@IyalaA}cb`a`Lhata=qk=j`r`l`gapadag`d`t`fa``c`a`f`ca{`=b```cb``=|bw`m`Vza=r`c`Uiy`>xkBuykc=~a>u"
   "a?fd=j`>}`>sk=n`=ggBWo>_QPlb=v=@x|PbFYcDF{L_Toiu=b`r`c@t?_?~fW[xdjamA[wg=Bu=ihDSfc`f`a`Ebn`|ba`mcgHk"
   "KDg`Bi`A}`ai?dbl=kchfame@y=`kh`>e`uk=jcdkpb`b>f```Aza=~lc`wq`yal`>u>t=o>ee`bbabccjafhCbkc`Dz=n`i`Ax?"
   "olbhf=m`fgmchfh=Df=[[}a=[[}"))
