import type { Table } from "../../io/table.js";
import { ParameterFiles } from "../../model/coefficients/parameter-files.js";
import type { Covariates, LinearModel, LogitModel } from "../../model/coefficients/predictor.js";
import { readTerms, type Term } from "../../model/coefficients/terms.js";
import { couples } from "../../model/couples/theme.js";
import { disability } from "../../model/disability/theme.js";
import { education } from "../../model/education/theme.js";
import { kin } from "../../model/fertility/theme.js";
import { households } from "../../model/households/theme.js";
import type { ModelInputs } from "../../model/inputs.js";
import { labour } from "../../model/labour/theme.js";
import { pensions } from "../../model/pensions/theme.js";
import { demography } from "../../model/population/theme.js";
import { retirement } from "../../model/retirement/theme.js";
import { sectors } from "../../model/sector/theme.js";
import type { Theme } from "../../model/theme.js";

/** A coefficient file as the model reads it. The terms are in the order of the table's rows. */
export interface ModelFile {
  readonly path: string;
  readonly table: Table;
  readonly covariates: Covariates;
  /** None for a logit or a linear model. */
  readonly outcomes: readonly string[] | undefined;
  readonly terms: readonly Term[];
}

const THEMES = [demography, couples, households, kin, education, disability, sectors, retirement, labour, pensions];

/** Builds the model's themes and notes what each makes of its files, so that no list of covariates is kept twice. */
export class ModelFiles extends ParameterFiles {
  readonly themes: readonly Theme[];
  readonly #uses = new Map<string, Pick<ModelFile, "covariates" | "outcomes">>();

  constructor(inputs: ModelInputs) {
    super(inputs.behaviour);
    this.themes = THEMES.map((theme) => theme(inputs, this));
  }

  fileAt(path: string): ModelFile {
    const use = this.#uses.get(path);
    if (!use) throw new Error(`No theme reads coefficients from ${path}.`);
    const table = this.table(path);
    return { path, table, ...use, terms: readTerms(table, use.covariates, use.outcomes) };
  }

  override logit<const List extends Covariates>(path: string, covariates: List): LogitModel<List> {
    this.#uses.set(path, { covariates, outcomes: undefined });
    return super.logit(path, covariates);
  }

  override multinomial<const List extends Covariates>(
    path: string,
    outcomes: readonly string[],
    covariates: List,
  ): LogitModel<List> {
    this.#uses.set(path, { covariates, outcomes });
    return super.multinomial(path, outcomes, covariates);
  }

  override linear<const List extends Covariates>(path: string, covariates: List): LinearModel<List> {
    this.#uses.set(path, { covariates, outcomes: undefined });
    return super.linear(path, covariates);
  }
}
