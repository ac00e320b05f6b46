import { expect, it } from 'vitest';
import { createEditor } from '../dist/lib/index.js';

const parseXml = (xml) =>
  createEditor().eval(
    `(setq xml-entity-expansion-limit 200) (insert ${JSON.stringify(xml)}) (condition-case e (xml-parse-region) (error (cadr e)))`,
  );

it('stops an XML entity that refers to itself', () =>
  expect(parseXml('<!DOCTYPE a [<!ENTITY e "xx&e;">]><a>&e;</a>')).toMatch(/xml-entity-expansion-limit/));

it('says why Comint cannot start a program', () =>
  expect(() => createEditor().eval('(make-comint "lua" "lua")')).toThrow(/no asynchronous processes/));
