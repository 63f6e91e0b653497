NAME          features
 UL myx       _dummy_
 XU größe     end
 XU 2nd       range
 UL flag      _dummy_
 XL x[a,"1"]  #floor
 UL lots      _dummy_
 XU a_name_longer_than_eight  band
 UL fixed     _dummy_
ENDATA
