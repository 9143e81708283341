/** What Excel would misread in a formula, though other spreadsheets and the test host calculate it. */
export function flawsIn(formula) {
  const constants = formula.replace(/"[^"]*"|'[^']*'/g, '').match(/(?<![\w$.])[\d.]+/g) ?? [];
  const digitsOf = (constant) => constant.replace('.', '').replace(/^0+|0+$/g, '').length;
  const criteria = /(COUNT|SUM|AVERAGE)IFS?\(/.test(formula) ? (formula.match(/"[<>=]*-?\d*[.,]\d+"/g) ?? []) : [];
  return [
    ...constants.filter((each) => digitsOf(each) > 15).map((each) => `${each} is cut to 15 digits`),
    ...criteria.map((each) => `${each} is read in the user's locale`),
  ];
}
