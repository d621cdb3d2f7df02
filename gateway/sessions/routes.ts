import express, { type Router } from 'express';
import { z } from 'zod';
import { Refusal } from '../../core/errors';
import type { Door } from '../door';
import { isFromOwnSite, SESSION_COOKIE } from './cookie';

const credentials = z.object({ token: z.string() });

/** `POST /session` signs a browser in, and `DELETE /session` signs it out. */
export function sessionRoutes({ platform: { settings }, admission }: Door): Router {
  return express
    .Router()
    .use((request, _, next) => {
      if (!isFromOwnSite(request, settings)) throw new Refusal('FORBIDDEN', 'Sign in from the hub’s own console.');
      next();
    })
    .post('/', express.json(), async (request, response) => {
      const token = credentials.safeParse(request.body).data?.token.trim() ?? '';
      await admission.admit(`Bearer ${token}`, admission.addressOf(request));
      response.cookie(SESSION_COOKIE, token, { httpOnly: true, sameSite: 'lax' }).json({});
    })
    .delete('/', (_, response) => void response.clearCookie(SESSION_COOKIE).json({}));
}
