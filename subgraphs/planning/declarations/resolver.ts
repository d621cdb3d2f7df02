import { Query, Resolver } from 'type-graphql';
import type { ValueOf } from '../../../core/values/value-type';
import { FORMS } from '../../../forms/catalogue';
import { declarationOf, formDeclaration } from './declaration';

@Resolver()
export class FormResolver {
  @Query(() => [formDeclaration.output], { description: 'Every form that the hub keeps.' })
  forms(): ValueOf<typeof formDeclaration>[] {
    return FORMS.map(declarationOf);
  }
}
