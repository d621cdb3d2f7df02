import { Args, Ctx, Query, Resolver } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, pageOfList, type Page } from '../../../core/graph/paging';
import { line, timeZone } from '../../../core/values/primitives';
import { choice, inputShape, optional, shape, type ValueOf } from '../../../core/values/value-type';
import { scopesOf } from '../../../domain/regions/codes';
import { doubtAbout } from '../../../domain/regions/doubts';
import { findRegion, searchRegions, type Region } from '../../../domain/regions/indonesia';
import { region as code } from '../../../domain/regions/values';
import { regionWarnings, warning } from '../../../records/warning';

const level = choice('RegionLevel', 'The tiers of Indonesia’s administration.', {
  COUNTRY: 'Indonesia.',
  PROVINCE: 'A province (provinsi).',
  REGENCY: 'A regency or a city (kabupaten, kota).',
  DISTRICT: 'A district (kecamatan).',
  VILLAGE: 'A village or a ward (desa, kelurahan).',
});

const region = shape('Region', 'An Indonesian region, from Kemendagri’s list as published by idn-area-data (ODbL).', {
  code: [code, 'ID, then its Kemendagri code: ID.34.04. BPS codes differ.'],
  name: [line, 'Its name.'],
  level: [level, 'Its tier.'],
  timeZone: [optional(timeZone), 'Its IANA zone. Null for the country, which has three.'],
  parentName: [optional(line), 'The name of the region that it lies in.'],
});

function withParent(found: Region): Region & { parentName: string | undefined } {
  return { ...found, parentName: findRegion(scopesOf(found.code).at(-2) ?? '')?.name };
}

const regionFilter = inputShape('RegionFilter', 'Narrows a search for regions.', {
  name: [optional(line), 'Part of the name, in any case.'],
  within: [optional(code), 'Only regions inside this one.'],
  level: [
    optional(level),
    'Only this tier. Districts and villages are searched only if named here, or within a regency.',
  ],
});

const regionCheck = shape('RegionCheck', 'What the hub makes of a region code that is given to an incident.', {
  code: [optional(code), 'The code that it would keep. Null for one that it would refuse.'],
  warning: [optional(warning), 'Why it would refuse, replace or doubt it.'],
});

const RegionConnection = connectionOf('Region', region.output);

@Resolver()
export class RegionResolver {
  @Query(() => region.output, { nullable: true, description: 'An Indonesian region, by its code.' })
  region(@Argument('code', code, 'Such as ID.34.04.') wanted: string): Region | null {
    const found = findRegion(wanted);
    return found && withParent(found);
  }

  @Query(() => regionCheck.output, {
    description: 'Checks a region code, so that it can be questioned where it is typed.',
  })
  regionCheck(@Argument('code', code, 'Such as ID.34.04.') typed: string): ValueOf<typeof regionCheck> {
    const doubt = doubtAbout(typed);
    return { code: doubt ? doubt.keep : typed, warning: regionWarnings([typed])[0] };
  }

  @Query(() => RegionConnection, { description: 'Indonesian regions, in the order of their codes.' })
  regions(
    @Ctx() context: Context,
    @Argument('filter', optional(regionFilter), 'Which of them.')
    filter: ValueOf<typeof regionFilter> | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Page<Region> {
    const found = searchRegions({
      text: filter?.name ?? undefined,
      within: filter?.within ?? undefined,
      level: filter?.level ?? undefined,
    });
    const { nodes, ...rest } = pageOfList(context, found, page);
    return { ...rest, nodes: nodes.map(withParent) };
  }
}
