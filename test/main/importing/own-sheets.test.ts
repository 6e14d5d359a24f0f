import { describe, expect, test } from 'vitest'
import { readPeopleForIncident } from '@main/importing/people-for-incident'
import { saveItem } from '@main/roster/catalogue-edits'
import { addEntries } from '@main/roster/ledger'
import { parseCase } from '@main/input/read-case'
import { readFileSync } from 'node:fs'
import { importerAfter, NO_CHANGE, sheet, sheetPath } from '../../support/importing'

const csv = (...rows: string[]) => `${rows.join('\n')}\n`
const PEOPLE = csv(
  'ID,Name,Base,Phone,Email,H1',
  '11,Orla Venn,North,555 0101,orla@example.org,0.2',
  '12,Tomas Quill,North,555 0102,,0.95',
  '13,王芳,North,555 0103,,',
  '14,王芳,South,555 0104,,'
)
const values = (...pairs: string[]) => ({
  values: pairs.map((pair) => ({ word: pair.split('=')[0], answer: pair.split('=')[1] }))
})

describe('what a sheet and its columns are taken for', () => {
  test('real headings', async () => {
    const app = await importerAfter(PEOPLE)
    for (const [header, row, kind, uses] of [
      [
        'Employee ID,Employee Name,Training Module,Trainer Name,Training Type,Training Hours(h),Training Date,Expired Date',
        '11,Orla Venn,Pumps,Bo,Safety,2,2026-03-02,2027-03-02',
        'log',
        'id name course - - hours date -'
      ],
      [
        'Employee Name,Training Name,Provider,Start Date,End Date,Status',
        'Orla Venn,Pumps,Acme,2026-03-01,2026-03-02,Completed',
        'log',
        'name course - - date attendance'
      ],
      [
        'ID,Employee Name,Training Type,Status,Completed Date,Signed Off By,Notes',
        '11,Orla Venn,Pumps,Completed,2026-03-02,Bo,',
        'log',
        'id name course attendance date - notes'
      ],
      [
        'Full Name,Email Address,Course Name,Completion Date,Duration',
        'Orla Venn,orla@example.org,Pumps,2026-03-02,18 Hours',
        'log',
        'name email course date hours'
      ],
      [
        'Employee Name,Course Name,Completion Date & Time,Percentage (%),Status',
        'Orla Venn,Pumps,2026-03-02 10:00,80,Passed',
        'log',
        'name course date level attendance'
      ],
      [
        'user_email,course_title,completed_at,time_spent_seconds,passed',
        'orla@example.org,Pumps,2026-03-02,5400,true',
        'log',
        'email course date hours attendance'
      ],
      [
        '序号,参训人员,所属部门,培训主题,培训开始时间,培训时长（天）,出勤状态,考试成绩,是否通过',
        '1,王芳,North,水泵,2026-03-02,2,正常,85,是',
        'log',
        '- name base course date hours attendance level attendance'
      ],
      ['Employee Name,Training Topic', 'Orla Venn,Pumps', 'skills', 'name skill'],
      ['ID,Date,Time,Class,Skill,Level,Status', '11,2026-03-02,9,3,H1,0.5,Active', 'log', 'id date - - skill level -'],
      [
        'Name,Station,Team,Team leader,Call sign',
        'Ann Lee,North,Red,Ann Lee,R1',
        'roster',
        'name base crew leader vehicle'
      ],
      [
        'ID,Name,Station,Team,Role,Class,Start date',
        '7,Ann,North,Red,Operator,Probationary,2020-01-01',
        'roster',
        'id name base - - - -'
      ],
      ['Name,Phone,Certifications', 'Ann Lee,555 0199,CPR; EMT', 'roster', 'name phone certificate'],
      [
        'Volunteer #,Last,First,Team,Rescue,Hoses',
        '7,Lee,Ann,Red,Level 2,B',
        'roster',
        'id familyName givenName base level:Rescue level:Hoses'
      ],
      ['Name,Skill,Proficiency', 'Orla Venn,Rope,Advanced', 'skills', 'name skill level'],
      [
        'Name,Course,Date completed,Expires',
        'Orla Venn,First aid,2026-03-02,2029-03-01',
        'certificates',
        'name certificate issuedOn expiresOn'
      ],
      [
        '姓名,证书名称,证书编号,发证机关,发证日期,有效期',
        'Orla Venn,急救员证,A17,红十字会,2026-03-02,长期',
        'certificates',
        'name certificate - - issuedOn expiresOn'
      ],
      [
        'Volunteer_ID,FirstName,LastName,Email,Phone,Skills,Location,AvailabilityStatus',
        '7,Ann,Lee,a@example.org,555 0199,Rope,North,Available',
        'roster',
        'id givenName familyName email phone skills base available'
      ],
      [
        '序号,姓名,性别,年龄,身份证号,政治面貌,所属中队,职务,联系电话,紧急联系人,联系电话,专业特长,是否党员',
        '1,林晓舟,女,31,X1,群众,一中队,队员,13800000001,林父,13800000009,潜水、绳索,否',
        'roster',
        '- name - - - - base - phone - - skills -'
      ],
      [
        'Name,Station,Next of kin,Phone,Paid,Children,Weight',
        'Ann Lee,North,Bo Lee,555 0199,Yes,2,71',
        'roster',
        'name base - - - - -'
      ],
      [
        'ID,Name,Base,Phone (next of kin),Grade,H1,Own car,Shoe size',
        '7,Ann,North,555 0199,Captain,0.5,Yes,38',
        'roster',
        'id name base - - level:H1 - -'
      ],
      [
        'Name,Team,Knots,Map reading,First Aid,CPR cert,DBS expiry,Joined',
        'Ann Lee,North,2,3,2027-01-01,Y,2027-02-01,2020-01-01',
        'roster',
        'name base level:Knots level:Map reading certificate:First Aid certificate:CPR cert certificate:DBS -'
      ]
    ]) {
      const preview = await app.preview(csv(header, row), { accept: true })
      expect
        .soft([
          header,
          preview.kind,
          preview.columns.map(({ use }) => use ?? '-').join(' '),
          preview.mistakes ?? preview.question
        ])
        .toEqual([header, kind, uses, undefined])
    }
  })

  test('the officer can change the kind, and a mapping that cannot apply is refused', async () => {
    const app = await importerAfter(PEOPLE)
    const text = csv('ID,Course,Date,Hours', '11,First aid,2026-03-02,8')
    await expect(app.accept(text, { columns: [{ column: 'Hours', use: 'weight' }], kind: 'log' })).rejects.toThrow(
      'cannot be read as Weight'
    )
    await expect(app.accept(text, values('Juggling=H1'))).rejects.toThrow('“Juggling” cannot apply')
    await expect(app.accept(text, values('First aid=H9'))).rejects.toThrow('“H9” is no answer')
    await app.apply(text, { kind: 'certificates' })
    expect(app.certificates()).toEqual([['11', 'First aid', '2026-03-02', null]])
  })

  test('answers are remembered for the same headings, in any order', async () => {
    const app = await importerAfter()
    await app.accept(csv('ID,Name,Base,Knots', '1,Ann,North,Sound'), {
      columns: [{ column: 'Knots', use: 'H1' }],
      ...values('Sound=0.7')
    })
    await app.apply(csv('NAME,ID,Base,Knots', 'Bo,2,North,sound'))
    expect(app.rescuer('2').levels.H1).toBe(0.7)
    expect(await app.questions(csv('ID,Name,Base,Knots', '3,Cy,North,Basic'))).toEqual(['Knots:Basic=basic'])
  })
})

describe('layout', () => {
  test.each([
    [
      'team headings',
      csv(
        'ID,Name,Phone',
        'North team (2 people),,',
        '1,Ann Lee,555 0191',
        '2,Bo Ek,555 0192',
        'Harbour,,',
        '3,Cy Om,555 0193'
      ),
      ['North team', 'North team', 'Harbour']
    ],
    [
      'headings among names',
      csv('姓名,电话', '一中队,', '林晓舟,13800000001', '高远帆,', '二中队：,', '苏墨白,13800000003'),
      ['一中队', '一中队', '二中队']
    ],
    [
      'a header for each team',
      csv(
        'North Station',
        'Name,Phone',
        'Ann Lee,555 0191',
        'South Station',
        'Name,Phone',
        'Bo Ek,555 0192',
        'Total: 2'
      ),
      ['North Station', 'South Station']
    ],
    [
      'ditto marks',
      csv('ID,Name,Base', '1,Ann,North', '2,Bo,〃', '3,Cy,South', '4,Di,同上', '5,Ed,""""'),
      ['North', 'North', 'South', 'South', 'South']
    ],
    ['bases written once', csv('Station,Name', 'North,Ann Lee', ',Bo Ek', 'South,Cy Om'), ['North', 'North', 'South']],
    [
      'numbers that start again',
      csv('编号,姓名,单位', '1,林晓舟,甲', '2,高远帆,甲', '1,苏墨白,乙'),
      ['甲', '甲', '乙']
    ],
    ['names alone', csv('Name', 'Ann Lee', 'Bo Ek'), ['Main base', 'Main base']]
  ])('%s', async (_, text, bases) => {
    const app = await importerAfter(text)
    expect(app.people().map(({ base }) => base)).toEqual(bases)
    expect(await app.accept(text)).toEqual(NO_CHANGE)
  })

  test('own skills under a heading that spans them', async () => {
    const app = await importerAfter(
      csv(
        'Name,Station,Skills,,Next of kin,',
        ',,Rope,Boat,Name,Phone',
        'Ann Lee,North,✓,x,Bo Lee,555 0199',
        'Cy Om,North,,✓,,'
      )
    )
    expect(app.rescuers()[0]).toMatchObject({ name: 'Ann Lee', phone: '', levels: { Rope: 0.9, Boat: 0 } })
  })
})

describe('who a row is about', () => {
  test('a log finds people by e-mail, by phone, or by name and base, and guesses no namesake', async () => {
    const app = await importerAfter(PEOPLE)
    const log = csv(
      'Name,Email,Phone,Base,Date,Skill,Hours',
      ',ORLA@example.org,,,2026-03-02,H1,1',
      '"QUILL, Tomas",,,,2026-03-02,H1,2',
      '王芳,,(555) 0103,,2026-03-02,H1,3',
      '王芳,,,South,2026-03-02,H1,4',
      '王芳,,,,2026-03-02,H1,5',
      'No One,,,,2026-03-02,H1,6'
    )
    expect(await app.questions(log)).toEqual(['namesakes:6=skip', 'strangers:7=skip'])
    await app.accept(log)
    expect(app.classes().map(([id, , hours]) => `${id} ${hours}`)).toEqual(['11 1', '12 2', '13 3', '14 4'])
  })

  test('a log can start a roster, and its row numbers are no IDs', async () => {
    const app = await importerAfter(
      csv(
        'ID,Name,Department,Course,Date,Hours',
        '1,Ann Lee,North,Rope,2026-03-02,2',
        '2,Ann Lee,North,Rope,2026-03-09,2',
        '3,Bo Ek,North,Rope,2026-03-09,2'
      )
    )
    expect(app.classes().map(([id]) => id)).toEqual(['MU-0001', 'MU-0001', 'MU-0002'])
  })

  test('namesakes stay apart, and a shared phone joins no one', async () => {
    const text = csv(
      'Name,Base,Phone,Age',
      '王芳,North,555 0101,30',
      '王芳,North,555 0102,41',
      '王芳,North,,52',
      'Ann Lee,North,555 0109,',
      'Bo Lee,North,555 0109,'
    )
    const app = await importerAfter()
    await app.apply(text)
    expect(app.people()).toHaveLength(5)
    expect(await app.apply(text)).toEqual(NO_CHANGE)
    expect(await app.questions(csv('Name,Base,Phone', 'Ann Lee,South,', 'Cy Lee,North,555 0101'))).toEqual([
      'namesakes:2=new',
      'namesakes:3=new'
    ])
    await app.apply(csv('Name,Base,Phone', 'Ann Lee,South,555 0109'))
    expect(app.listed()).toContain('MU-0004 Ann Lee South')
  })

  test('someone who is listed twice with one e-mail address is asked about, and is one person', async () => {
    const text = csv(
      'ID,Name,Base,Email,Phone',
      'n/a,Ann Lee,North,ann@example.org,',
      'n/a,Bo Ek,North,,',
      ',Ann Lee,North,ann@example.org,555 0199'
    )
    const app = await importerAfter(text)
    expect(app.people().map(({ id, phone }) => `${id} ${phone}`)).toEqual(['MU-0001 555 0199', 'MU-0002 '])
    expect(await app.accept(text)).toEqual(NO_CHANGE)
  })

  test('rows that differ only in an unused column are no repeats', async () => {
    await expect(
      (await importerAfter()).accept(csv('ID,Name,Base,Age', '7,Ann,North,30', '7,Ann,North,41'))
    ).rejects.toThrow('with other details')
  })

  test('a renumbered list gives no one another’s levels', async () => {
    const app = await importerAfter(sheet('team-a.csv'))
    await app.accept(csv('编号,姓名,单位', '1,苏墨白,一中队', '2,林晓舟,一中队', '3,高远帆,一中队'))
    expect(app.rescuers().map(({ name, levels }) => `${name} ${levels.H1}`)).toEqual([
      '林晓舟 0.9',
      '高远帆 0.8',
      '苏墨白 0'
    ])
  })
})

describe('words and scales', () => {
  test('each column has its own scale', async () => {
    const app = await importerAfter(csv('ID,Name,Base,H1,H2,H3,H4', '1,Ann,North,1,Yes,60,1', '2,Bo,North,3,No,85,0'))
    expect(app.rescuer('1').levels).toEqual({ H1: expect.closeTo(1 / 3), H2: 0.9, H3: 0.6, H4: 1 })
  })

  test('a slip among fractions has no suggestion', async () => {
    await expect(
      (await importerAfter()).accept(csv('ID,Name,Base,H1', '1,Ann,North,0.4', '2,Bo,North,45'))
    ).rejects.toThrow('“45” is above 1')
  })

  test('a tick or a pass lowers no level, and a fail gives none', async () => {
    const app = await importerAfter(PEOPLE, csv('ID,Name,Base,H1', '12,Tomas Quill,North,✓'))
    const log = csv('ID,Course,Date,Result', '11,H1,2026-03-02,Pass', '12,H1,2026-03-02,Pass', '13,H1,2026-03-02,Fail')
    await app.accept(log)
    expect(app.rescuers().map(({ levels }) => levels.H1)).toEqual([0.9, 0.95, 0, 0])
    expect(await app.apply(log)).toEqual(NO_CHANGE)
  })

  test.each([
    ['Status', 'Active', 'Resigned'],
    ['Status', 'Active', 'Gardening'],
    ['Member status', 'Weekends only', 'Resigned 2024'],
    ['End date', '', '2025-06-30'],
    ['Left', 'No', 'Yes'],
    ['是否离职', '否', '是'],
    ['is_active', 'TRUE', 'FALSE'],
    ['备注', '', '已离职']
  ])('under “%s”, “%s” can be sent and “%s” cannot', async (heading, stays, goes) => {
    const app = await importerAfter(csv(`ID,Name,Base,${heading}`, `1,Ann,North,${stays}`, `2,Bo,North,${goes}`))
    expect(app.sendable()).toEqual(['1'])
  })

  test.each([
    ['Attended', '✓', ''],
    ['No-show', 'N', 'Y'],
    ['签到情况', '已签到', '请假'],
    ['Status', 'Done', 'Mislaid'],
    ['备注', '', '缺勤']
  ])('under “%s”, “%s” was trained and “%s” was not', async (heading, came, missed) => {
    const app = await importerAfter(
      PEOPLE,
      csv(`ID,Date,Skill,Hours,${heading}`, `11,2026-03-02,H1,2,${came}`, `12,2026-03-02,H1,2,${missed}`)
    )
    expect(app.classes()).toEqual([['11', 'H1', 2, null]])
  })

  test('units of time', async () => {
    const app = await importerAfter(PEOPLE)
    for (const [heading, cell, hours, asked] of [
      ['Duration (min)', '90', 1.5, 0],
      ['durationSeconds', '5400', 1.5, 0],
      ['Hours', '1 h 30', 1.5, 0],
      ['培训天数', '2', 16, 1],
      ['Duration', '2 days', 16, 1],
      ['Hours', '90', 1.5, 1],
      ['Hours', '40', 40, 1]
    ] as const) {
      const text = csv(`ID,Date,Skill,${heading}`, `11,2026-03-02,H1,${cell}`)
      const { changes } = await app.preview(text, { accept: true })
      expect
        .soft([heading, changes?.lines[0].details[0].params?.hours, (await app.questions(text)).length])
        .toEqual([heading, hours, asked])
    }
  })

  test('a class in one row, with its times and a score', async () => {
    const app = await importerAfter(
      PEOPLE,
      csv(
        'Date,Skill,Attendees,Time in,Time out,Score',
        '2026-03-02,H1,Orla Venn; No One; Tomas Quill,9:00,12:30 pm,8/10'
      )
    )
    expect(app.classes()).toEqual([
      ['11', 'H1', 3.5, 0.8],
      ['12', 'H1', 3.5, 0.8]
    ])
  })

  test('a list of skills may give levels, and brings new skills', async () => {
    const app = await importerAfter(
      csv('Name,Base,Skills', 'Ann Lee,North,"Rope (basic), Infection control, Boats: 0.5"', 'Bo Ek,North,rope')
    )
    expect(app.rescuers().map(({ levels }) => levels)).toMatchObject([
      { Rope: 0.35, H3: 0.9, Boats: 0.5 },
      { Rope: 0.9 }
    ])
  })

  test('a certificate is not taken to be valid on a placeholder or when it has lapsed', async () => {
    const app = await importerAfter(
      PEOPLE,
      csv(
        'ID,Certificate,Expiry,Status',
        '11,Boat,1970-01-01,Valid',
        '12,Boat,,Expired',
        '13,Boat,9999-12-31,Valid',
        '14,Boat,2030-01-01,Revoked'
      )
    )
    expect(app.certificates()).toEqual([['13', 'Boat', null, null]])
  })
})

describe('crews', () => {
  const CREWS = csv(
    'ID,姓名,单位,班组,职务,车辆',
    '1,林晓舟,甲站,一班,班长,A1',
    '2,高远帆,甲站,一班,副班长,',
    '3,苏墨白,乙站,一班,队员,B1',
    '4,何青岚,乙站,,,'
  )
  const crewsOf = (app) => [app.catalogue().crews, app.people()]

  test('crews of one name at two bases are two, and a change of leader can be undone', async () => {
    const app = await importerAfter(CREWS)
    const before = crewsOf(app)
    expect(before[0].map(Object.values)).toEqual([
      ['甲站 一班', '甲站 一班', '1', 'A1'],
      ['乙站 一班', '乙站 一班', null, 'B1']
    ])
    expect(await app.apply(CREWS)).toEqual(NO_CHANGE)
    await app.apply(CREWS.replace('林晓舟,甲站,一班,班长,A1', '林晓舟,乙站,一班,班长,').replace('副班长', '班长'))
    expect(app.catalogue().crews.map(({ leader }) => leader)).toEqual(['2', '1'])
    await app.call('importing.undo', { importId: 2 })
    expect(crewsOf(app)).toEqual(before)
  })

  test.each(['roster', 'history'] as const)('they come back unchanged from an exported %s', async (what) => {
    const app = await importerAfter(CREWS)
    app.store.write((db) => saveItem(db, 'crews', { ...app.catalogue().crews[0], name: 'Alpha' }))
    const file = await app.exported(what, 'xlsx')
    const other = await importerAfter()
    await other.apply(file)
    expect(crewsOf(other)).toEqual(crewsOf(app))
    expect(await app.apply(file)).toEqual(NO_CHANGE)
  })

  test('people from elsewhere are read for one incident, with ids and skills that fit it', async () => {
    const flood = parseCase(JSON.parse(readFileSync(sheetPath('../cases/flood-crews.json'), 'utf8')))
    const [{ id }, skill] = [flood.rescuers[0], flood.skills[0]]
    const text = csv(
      `ID,Name,Unit,Crew,Role,${skill.name},Juggling,Status`,
      `${id},Ann Lee,Far,Red,Leader,Advanced,Basic,Active`,
      'X2,Bo Ek,Far,Red,,,,Active',
      'X3,Cy Om,Far,Red,,,,Retired'
    )
    const { rescuers, crews, bases } = await readPeopleForIncident(
      { name: 'help.csv', bytes: Buffer.from(text) },
      flood
    )
    expect(rescuers.map(({ id, crew, levels }) => [id, crew, levels[skill.id]])).toEqual([
      [`${id}-2`, 'Red', 0.9],
      ['X2', 'Red', 0]
    ])
    expect(Object.keys(rescuers[0].levels)).toEqual(flood.skills.map(({ id }) => id))
    expect([crews, bases]).toEqual([[{ id: 'Red', name: 'Red', leader: `${id}-2` }], [{ id: 'Far', name: 'Far' }]])
  })
})

test('once skills fade, the same roster and Muster’s own exports still change nothing', async () => {
  const app = await importerAfter(PEOPLE)
  const early = await app.exported('roster', 'csv', '2026-03-01')
  app.store.write((db) => {
    saveItem(db, 'skills', { ...app.catalogue().skills[0], halfLifeDays: 100 })
    addEntries(db, [{ person: '12', day: '2026-04-01', kind: 'deployment', skills: ['H1', 'H2'], hours: 30 }])
    addEntries(db, [{ person: '11', day: '2026-04-01', kind: 'deployment', hours: 30, practices: 0 }])
  })
  const history = await app.exported('history', 'csv')
  for (const file of [PEOPLE, early, await app.exported('roster', 'csv', '2026-06-01'), history])
    expect(await app.apply(file, { asOf: '2026-09-01' })).toEqual(NO_CHANGE)
  const copy = await importerAfter(history)
  expect(['11', '12'].map((id) => copy.rescuer(id).practices)).toEqual([0, 1])
  expect(copy.rows('SELECT skills, hours FROM ledger WHERE skills NOT NULL')).toEqual([
    { skills: '["H1","H2"]', hours: 30 }
  ])
})
