import { graphql, type ResultOf } from '../hub/graphql';
import { useGraph, type Reading } from '../hub/reading';

const FORMS = graphql(`
  query Forms {
    forms {
      ics
      title {
        en
        id
      }
      per
      each
      marking {
        en
        id
      }
      bpbd {
        number
        title {
          en
          id
        }
      }
      audience
      preparedBy
      approvals {
        field
        duty
        several
      }
      operations {
        byId
        working
        signed
        edit
        input
        sign
        approve
        ownerArgument
        partArgument
      }
      blocks {
        number
        label {
          en
          id
        }
        audience
        required
        fixed
        group
        fields {
          name
          label {
            en
            id
          }
          type
          origin
        }
      }
      types {
        name
        kind
        item
        columns {
          name
          label {
            en
            id
          }
          type
          nullable
        }
        options {
          value
          label {
            en
            id
          }
        }
      }
    }
  }
`);

/** A form as the hub declares it. The console knows nothing else of any form's blocks. */
export type Form = ResultOf<typeof FORMS>['forms'][number];

export function useForms(): Reading<Form[]> {
  const { data, error, dataUpdatedAt, refetch } = useGraph(FORMS, {}, { fixed: true });
  return { data: data?.forms, error, dataUpdatedAt, refetch };
}

/** One form, by a number that the code itself gives. */
export function useForm(ics: string): Reading<Form> {
  const forms = useForms();
  return { ...forms, data: forms.data?.find((form) => form.ics === ics) };
}

/** "ICS 202", or "IAP". */
export function nameOf(ics: string): string {
  return /^\d/.test(ics) ? `ICS ${ics}` : ics;
}
