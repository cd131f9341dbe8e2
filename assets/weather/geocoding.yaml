city_suffix: 市

# Short forms of a region, as in "Portland, OR", and what the geocoder calls it. Two-letter country codes need no entry.
regions: {usa: US, america: US, uk: GB, britain: GB, uae: AE, korea: KR, holland: NL,
          ny: New York, nj: New Jersey, tx: Texas, fl: Florida, wa: Washington, or: Oregon, oh: Ohio, mi: Michigan,
          nv: Nevada, dc: District of Columbia, bc: British Columbia, nsw: New South Wales}
