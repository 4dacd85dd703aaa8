<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en_AU">
<context>
    <name>gw::Text</name>
    <message>
        <source>There is no quantity &quot;%1&quot;.</source>
        <translation>没有名为“%1”的量。</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>无法读取 %1：%2。</translation>
    </message>
    <message>
        <source>%1, line %2: this is not a JSON object (%3).</source>
        <translation>%1，第 %2 行：这不是 JSON 对象（%3）。</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2. Nothing there has changed.</source>
        <translation>无法写入 %1：%2。该处内容未作改动。</translation>
    </message>
    <message>
        <source>Other solutions fit as well or nearly so, with theta from %1 to %2.</source>
        <translation>还有其他解拟合得同样好或几乎同样好，其 theta 介于 %1 与 %2 之间。</translation>
    </message>
    <message>
        <source>Errors cannot be computed for this fit: too few events lie near the line.</source>
        <translation>无法计算此拟合的标准误：靠近直线的事件太少。</translation>
    </message>
    <message>
        <source>All events are from one firm, so errors cannot be clustered by firm. White errors are shown.</source>
        <translation>所有事件都来自同一家公司，无法按公司聚类。现显示 White 标准误。</translation>
    </message>
    <message>
        <source>Errors clustered on fewer than ten firms are unreliable.</source>
        <translation>按少于十家公司聚类的标准误不可靠。</translation>
    </message>
    <message>
        <source>The fit did not converge, so its numbers are unreliable.</source>
        <translation>拟合未收敛，其数值不可靠。</translation>
    </message>
    <message>
        <source>Cash and theta cannot be told apart: the events that this fit relies on are too alike. Try least squares, or a sample with more varied franking.</source>
        <translation>无法区分现金价值与 theta：此拟合依赖的事件过于相似。请改用最小二乘，或抵免比例更多样的样本。</translation>
    </message>
    <message>
        <source>%1% intervals from %2 errors.</source>
        <translation>%1% 区间，基于%2标准误。</translation>
    </message>
    <message>
        <source>No standard errors.</source>
        <translation>没有标准误。</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Estimator</source>
        <translation>估计方法</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>标准误</translation>
    </message>
    <message>
        <source>firm-clustered</source>
        <translation>按公司聚类</translation>
    </message>
    <message>
        <source>White</source>
        <translation>White</translation>
    </message>
    <message>
        <source>classical</source>
        <translation>经典</translation>
    </message>
    <message>
        <source>Adjust for the market</source>
        <translation>剔除市场变动</translation>
    </message>
    <message>
        <source>Price adjusted</source>
        <translation>调整的价格</translation>
    </message>
    <message>
        <source>ex price</source>
        <translation>除息价</translation>
    </message>
    <message>
        <source>cum price</source>
        <translation>含息价</translation>
    </message>
    <message>
        <source>Volatility power</source>
        <translation>波动率指数</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>cash and credit</source>
        <translation>现金与抵免额</translation>
    </message>
    <message>
        <source>gross dividend</source>
        <translation>含税股息</translation>
    </message>
    <message>
        <source>cash fixed at 1</source>
        <translation>现金固定为 1</translation>
    </message>
    <message>
        <source>Add an intercept</source>
        <translation>加入截距</translation>
    </message>
    <message>
        <source>Tuning constant</source>
        <translation>调节常数</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>置信水平</translation>
    </message>
    <message>
        <source>Package tax rate</source>
        <translation>组合税率</translation>
    </message>
    <message>
        <source>The company tax rate T in the package, cash + theta × T/(1 − T): the value of a fully franked dollar.</source>
        <translation>组合价值（现金 + theta × T/(1 − T)）中的公司税率 T；组合价值即一元全额抵免股息的价值。</translation>
    </message>
    <message>
        <source>Use corrections</source>
        <translation>使用更正</translation>
    </message>
    <message>
        <source>Uses the values that you corrected on the Review page in place of those imported.</source>
        <translation>用您在“复核”页更正的值代替导入的值。</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>Fixes every random draw, so that anyone with the same seed gets the same numbers.</source>
        <translation>固定所有随机抽样，使用同一种子的人得到相同的数值。</translation>
    </message>
    <message>
        <source>with an intercept</source>
        <translation>含截距</translation>
    </message>
    <message>
        <source>no market adjustment</source>
        <translation>未剔除市场变动</translation>
    </message>
    <message>
        <source>1: dividend</source>
        <translation>1: 股息</translation>
    </message>
    <message>
        <source>2: price</source>
        <translation>2: 价格</translation>
    </message>
    <message>
        <source>3: dividend × volatility</source>
        <translation>3: 股息 × 波动率</translation>
    </message>
    <message>
        <source>4: price × volatility</source>
        <translation>4: 价格 × 波动率</translation>
    </message>
    <message>
        <source>Feasible GLS</source>
        <translation>可行 GLS</translation>
    </message>
    <message>
        <source>Model %1</source>
        <translation>模型 %1</translation>
    </message>
    <message>
        <source>fitted error</source>
        <translation>拟合误差</translation>
    </message>
    <message>
        <source>dividend</source>
        <translation>股息</translation>
    </message>
    <message>
        <source>price</source>
        <translation>价格</translation>
    </message>
    <message>
        <source>%1 × volatility</source>
        <translation>%1 × 波动率</translation>
    </message>
    <message>
        <source>%1 × volatility²</source>
        <translation>%1 × 波动率²</translation>
    </message>
    <message>
        <source>%1 × √volatility</source>
        <translation>%1 × √波动率</translation>
    </message>
    <message>
        <source>%1 (scaled by %2)</source>
        <translation>%1（按%2缩放）</translation>
    </message>
    <message>
        <source>Variant: %1.</source>
        <translation>变体：%1。</translation>
    </message>
    <message>
        <source>SFG 2011</source>
        <translation>SFG 2011</translation>
    </message>
    <message>
        <source>SFG 2013, Frontier 2016</source>
        <translation>SFG 2013，Frontier 2016</translation>
    </message>
    <message>
        <source>ERA 2013</source>
        <translation>ERA 2013</translation>
    </message>
    <message>
        <source>There is no preset &quot;%1&quot;. Did you mean %2?</source>
        <translation>没有预设“%1”。您是指 %2 吗？</translation>
    </message>
    <message>
        <source>FGLS cannot model the errors&apos; size, because size, dividend or price never varies. Choose another estimator.</source>
        <translation>FGLS 无法为误差大小建模，因为规模、股息或价格没有变化。请选择其他估计方法。</translation>
    </message>
    <message>
        <source>Theta is measured by comparing events with different franking, so it needs a sample that has some.</source>
        <translation>Theta 通过比较抵免比例不同的事件来衡量，因此样本中须有这样的事件。</translation>
    </message>
    <message>
        <source>No event is franked, so only the value of cash can be estimated. %1</source>
        <translation>没有附带抵免的事件，只能估计现金的价值。%1</translation>
    </message>
    <message>
        <source>Every event has the same franking, so cash and theta cannot be told apart and only their package is reported. %1</source>
        <translation>所有事件的抵免比例相同，无法区分现金价值与 theta，只报告其组合价值。%1</translation>
    </message>
    <message>
        <source>This package is a dollar with the sample&apos;s own credit of $%1, not $%2.</source>
        <translation>此组合为一元加上样本自身的抵免额 $%1，而非 $%2。</translation>
    </message>
    <message>
        <source>Too few events to estimate anything: the sample has %1 and needs %2. Loosen a rule or add data.</source>
        <translation>事件太少，无法估计：样本有 %1 个，需要 %2 个。请放宽规则或添加数据。</translation>
    </message>
    <message>
        <source>Models 3 and 4 need a volatility column, which the data lack. Choose Model 1 or 2, or add the column.</source>
        <translation>模型 3 和 4 需要波动率列，而数据中没有。请选择模型 1 或 2，或添加该列。</translation>
    </message>
    <message>
        <source>Model 1&apos;s cash coefficient is already its intercept. Untick the intercept or choose another model.</source>
        <translation>模型 1 的现金系数本身就是截距。请取消截距或选择其他模型。</translation>
    </message>
    <message>
        <source>The numbers of %1 are too extreme to compute with. Correct or exclude it.</source>
        <translation>%1 的数值过于极端，无法计算。请更正或排除它。</translation>
    </message>
    <message>
        <source>Theta rests on very few events (%1) whose franking differs from the rest, so its error is unreliable.</source>
        <translation>Theta 仅依赖极少数（%1 个）抵免比例与众不同的事件，其标准误不可靠。</translation>
    </message>
    <message>
        <source>Announcements</source>
        <translation>公告</translation>
    </message>
    <message>
        <source>keep</source>
        <translation>保留</translation>
    </message>
    <message>
        <source>drop if moved</source>
        <translation>波动则剔除</translation>
    </message>
    <message>
        <source>drop all</source>
        <translation>全部剔除</translation>
    </message>
    <message>
        <source>drop any move</source>
        <translation>剔除任何波动</translation>
    </message>
    <message>
        <source>Size of a move</source>
        <translation>波动的幅度</translation>
    </message>
    <message>
        <source>A price moved if its excess return on either day is beyond this many volatilities.</source>
        <translation>若任一日的超额收益超过这么多倍波动率，即视为价格波动。</translation>
    </message>
    <message>
        <source>No capital change</source>
        <translation>无股本变动</translation>
    </message>
    <message>
        <source>Complete data</source>
        <translation>数据完整</translation>
    </message>
    <message>
        <source>Removes events that lack a price, the market&apos;s return, a volatility or (with the size rule on) a market cap, so that all four models share one sample.</source>
        <translation>剔除缺少价格、市场收益率、波动率或（启用规模规则时）市值的事件，使四个模型使用同一样本。</translation>
    </message>
    <message>
        <source>Removes dividends declared in a foreign currency, whose value in dollars was uncertain on the ex-date. The presets keep them.</source>
        <translation>剔除以外币宣派的股息，其澳元价值在除息日尚不确定。各预设均予保留。</translation>
    </message>
    <message>
        <source>Australian dollars</source>
        <translation>仅限澳元</translation>
    </message>
    <message>
        <source>Foreign-currency dividends</source>
        <translation>外币股息</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a condition. Write a column, one of %2, and a value.</source>
        <translation>“%1”不是条件。请写出列名、%2 之一和一个值。</translation>
    </message>
    <message>
        <source>the data have no column &quot;%1&quot; (the nearest is %2)</source>
        <translation>数据中没有“%1”列（最接近的是 %2）</translation>
    </message>
    <message>
        <source>Keeps only the events that meet all your own conditions, on any column.</source>
        <translation>只保留满足您所有自定义条件的事件，条件可针对任何列。</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>Apply conditions</source>
        <translation>应用条件</translation>
    </message>
    <message>
        <source>The condition &quot;%1&quot; was not applied: %2.</source>
        <translation>条件“%1”未应用：%2。</translation>
    </message>
    <message>
        <source>No capital returns</source>
        <translation>无资本返还</translation>
    </message>
    <message>
        <source>Capital returns and scrip</source>
        <translation>资本返还与股票股息</translation>
    </message>
    <message>
        <source>No extreme drops</source>
        <translation>无极端跌幅</translation>
    </message>
    <message>
        <source>Largest drop-off</source>
        <translation>最大跌幅比</translation>
    </message>
    <message>
        <source>Removes ratios beyond plus or minus this; 0 is off. It selects on the outcome.</source>
        <translation>剔除绝对值超过此数的比率；0 为关闭。这是按结果筛选。</translation>
    </message>
    <message>
        <source>Trim each tail</source>
        <translation>两端截尾</translation>
    </message>
    <message>
        <source>Removes this share of events from each end, rounded down. It selects on the outcome.</source>
        <translation>从每一端剔除这一比例的事件，向下取整。这是按结果筛选。</translation>
    </message>
    <message>
        <source>The exclusion of %1 matches no event.</source>
        <translation>对 %1 的排除未匹配任何事件。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an exclusion. Write &quot;TICKER 2013-03-04: reason&quot;, or &quot;TICKER: reason&quot; for a whole firm.</source>
        <translation>“%1”不是排除项。请写“代码 2013-03-04: 理由”，整家公司则写“代码: 理由”。</translation>
    </message>
    <message>
        <source>Exclusions</source>
        <translation>排除项</translation>
    </message>
    <message>
        <source>Apply exclusions</source>
        <translation>应用排除项</translation>
    </message>
    <message>
        <source>&quot;TICKER 2013-03-04: reason&quot;, or &quot;TICKER: reason&quot; for a whole firm.</source>
        <translation>“代码 2013-03-04: 理由”，整家公司则写“代码: 理由”。</translation>
    </message>
    <message>
        <source>No penny events</source>
        <translation>无低价事件</translation>
    </message>
    <message>
        <source>Minimum dividend</source>
        <translation>最低股息</translation>
    </message>
    <message>
        <source>The smallest dividend kept, in dollars.</source>
        <translation>保留的最小股息，单位为元。</translation>
    </message>
    <message>
        <source>Minimum price</source>
        <translation>最低价格</translation>
    </message>
    <message>
        <source>The lowest cum price kept, in dollars.</source>
        <translation>保留的最低含息价，单位为元。</translation>
    </message>
    <message>
        <source>Drop unchanged prices</source>
        <translation>剔除价格未变者</translation>
    </message>
    <message>
        <source>Removes events whose ex price equals the cum price, a sign of a stale quote.</source>
        <translation>剔除除息价等于含息价的事件，这是报价陈旧的迹象。</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>期间</translation>
    </message>
    <message>
        <source>First ex-date</source>
        <translation>最早除息日</translation>
    </message>
    <message>
        <source>The earliest ex-date kept. Leave it empty for no limit.</source>
        <translation>保留的最早除息日。留空则不限。</translation>
    </message>
    <message>
        <source>Last ex-date</source>
        <translation>最晚除息日</translation>
    </message>
    <message>
        <source>The latest ex-date kept. Leave it empty for no limit.</source>
        <translation>保留的最晚除息日。留空则不限。</translation>
    </message>
    <message>
        <source>The period ends before it starts.</source>
        <translation>期间的结束早于开始。</translation>
    </message>
    <message>
        <source>It needs a column that the data lack: %1.</source>
        <translation>它需要数据中没有的列：%1。</translation>
    </message>
    <message>
        <source>drop</source>
        <translation>剔除</translation>
    </message>
    <message>
        <source>One event a day</source>
        <translation>每日一个事件</translation>
    </message>
    <message>
        <source>Ordinary shares</source>
        <translation>普通股</translation>
    </message>
    <message>
        <source>Size ≥</source>
        <translation>规模 ≥</translation>
    </message>
    <message>
        <source>Minimum size</source>
        <translation>最小规模</translation>
    </message>
    <message>
        <source>The smallest market cap kept, as a percentage of the index&apos;s. 0 is off.</source>
        <translation>保留的最小市值，以占指数市值的百分比计。0 为关闭。</translation>
    </message>
    <message>
        <source>Vendors</source>
        <translation>数据商</translation>
    </message>
    <message>
        <source>either</source>
        <translation>任一家</translation>
    </message>
    <message>
        <source>both</source>
        <translation>两家都有</translation>
    </message>
    <message>
        <source>the first</source>
        <translation>第一家</translation>
    </message>
    <message>
        <source>the second</source>
        <translation>第二家</translation>
    </message>
    <message>
        <source>Specials</source>
        <translation>特别股息</translation>
    </message>
    <message>
        <source>Special dividends</source>
        <translation>特别股息</translation>
    </message>
    <message>
        <source>drop if alone</source>
        <translation>单独则剔除</translation>
    </message>
    <message>
        <source>Traded both days</source>
        <translation>两日均有成交</translation>
    </message>
    <message>
        <source>Valid dividend</source>
        <translation>股息有效</translation>
    </message>
    <message>
        <source>The rule &quot;%1&quot; was not applied. %2</source>
        <translation>规则“%1”未应用。%2</translation>
    </message>
    <message>
        <source>There is no setting &quot;%1&quot;. Did you mean %2?</source>
        <translation>没有设置“%1”。您是指 %2 吗？</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs a value, as in %1=%2.</source>
        <translation>“%1”需要一个值，如 %1=%2。</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;: it takes %3.</source>
        <translation>%1 不能为“%2”：它接受%3。</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>您是指 %1 吗？</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true 或 false</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>%1 至 %2 的整数</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>%1 至 %2 的数</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>%1 之一</translation>
    </message>
    <message>
        <source>one or more of %1</source>
        <translation>%1 中的一个或多个</translation>
    </message>
    <message>
        <source>a date such as 2013-03-04</source>
        <translation>形如 2013-03-04 的日期</translation>
    </message>
    <message>
        <source>text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>The gap cannot be split, because changing only %1 gives no theta. %2</source>
        <translation>无法分解差距，因为只改变 %1 时得不出 theta。%2</translation>
    </message>
    <message>
        <source>Some of the fits behind the bridge did not converge.</source>
        <translation>桥接图背后的部分拟合未收敛。</translation>
    </message>
    <message>
        <source>Cash = 1</source>
        <translation>现金 = 1</translation>
    </message>
    <message>
        <source>Theta = %1</source>
        <translation>Theta = %1</translation>
    </message>
    <message>
        <source>Cash = 1 and theta = 0</source>
        <translation>现金 = 1 且 theta = 0</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not shown. %2</source>
        <translation>未显示“%1”。%2</translation>
    </message>
    <message>
        <source>There is only one scenario. Duplicate it from the Scenario menu to compare several.</source>
        <translation>只有一个情景。请在“情景”菜单中复制它，以便比较。</translation>
    </message>
    <message>
        <source>The fit is exact, so removing an event does not move it.</source>
        <translation>拟合是精确的，移除事件不会改变它。</translation>
    </message>
    <message>
        <source>That is more than %1 combinations. Vary fewer choices.</source>
        <translation>组合数超过 %1。请减少变动的选项。</translation>
    </message>
    <message>
        <source>%1 cannot be varied: choose a setting of the sample or the method.</source>
        <translation>%1 不能变动：请选择样本或方法的设置。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs values to try, as in model=2,4.</source>
        <translation>“%1”需要待试的值，如 model=2,4。</translation>
    </message>
    <message>
        <source>No new period starts between %1 and %2. Choose thirds, or give dates within that range.</source>
        <translation>%1 与 %2 之间没有新的时期开始。请选择三等分，或给出该范围内的日期。</translation>
    </message>
    <message>
        <source>There can be at most %1 periods. Give fewer dates.</source>
        <translation>最多只能有 %1 个时期。请减少日期。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date such as 2013-03-04.</source>
        <translation>“%1”不是形如 2013-03-04 的日期。</translation>
    </message>
    <message>
        <source>The period from %1 has too few events (%2). Choose longer periods.</source>
        <translation>自 %1 起的时期事件太少（%2 个）。请选择更长的时期。</translation>
    </message>
    <message>
        <source>The sample is shorter than the rolling window. Choose fewer months.</source>
        <translation>样本短于滚动窗口。请减少月数。</translation>
    </message>
    <message>
        <source>A bootstrap over firms needs more than one firm. Use random deletion instead.</source>
        <translation>按公司自助抽样需要不止一家公司。请改用随机删除。</translation>
    </message>
    <message>
        <source>The draws are too small or too alike in franking to give a theta. Use a larger sample.</source>
        <translation>抽出的样本太小或抵免比例过于相似，得不出 theta。请使用更大的样本。</translation>
    </message>
    <message>
        <source>Draws that gave no theta and are left out: %1.</source>
        <translation>未得出 theta 而被略去的抽样：%1。</translation>
    </message>
    <message>
        <source>Draws that did not converge: %1.</source>
        <translation>未收敛的抽样：%1。</translation>
    </message>
    <message>
        <source>Twenty portfolios need at least 40 events, and the sample has %1. Loosen a rule or add data.</source>
        <translation>二十个组合至少需要 40 个事件，而样本有 %1 个。请放宽规则或添加数据。</translation>
    </message>
    <message>
        <source>The fit is exact, so its residuals have no spread to chart.</source>
        <translation>拟合是精确的，残差没有可绘制的离散度。</translation>
    </message>
    <message>
        <source>Events cannot be ranked by %1, which is missing for %2 of them. Add that column, or remove those events.</source>
        <translation>无法按%1排序，有 %2 个事件缺少该值。请添加该列，或剔除这些事件。</translation>
    </message>
    <message>
        <source>low %1</source>
        <translation>%1偏低</translation>
    </message>
    <message>
        <source>high %1</source>
        <translation>%1偏高</translation>
    </message>
    <message>
        <source>pulls theta up</source>
        <translation>拉高 theta</translation>
    </message>
    <message>
        <source>pulls theta down</source>
        <translation>拉低 theta</translation>
    </message>
    <message>
        <source>outlier (%1 scales)</source>
        <translation>离群值（%1 个尺度）</translation>
    </message>
    <message>
        <source>firm recurs (%1 events)</source>
        <translation>公司反复出现（%1 个事件）</translation>
    </message>
    <message>
        <source>open</source>
        <translation>待复核</translation>
    </message>
    <message>
        <source>confirmed</source>
        <translation>已确认</translation>
    </message>
    <message>
        <source>corrected</source>
        <translation>已更正</translation>
    </message>
    <message>
        <source>excluded</source>
        <translation>已排除</translation>
    </message>
    <message>
        <source>Influential events and outliers cannot be listed. %1</source>
        <translation>无法列出有影响的事件和离群值。%1</translation>
    </message>
    <message>
        <source>drop-off</source>
        <translation>跌幅比</translation>
    </message>
    <message>
        <source>yield</source>
        <translation>股息率</translation>
    </message>
    <message>
        <source>No single event&apos;s absence moves theta.</source>
        <translation>去掉任何单个事件都不会改变 theta。</translation>
    </message>
    <message>
        <source>Stopped after step %1. %2</source>
        <translation>在第 %1 步后停止。%2</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Fully franked</source>
        <translation>全额抵免</translation>
    </message>
    <message>
        <source>Partly franked</source>
        <translation>部分抵免</translation>
    </message>
    <message>
        <source>Unfranked</source>
        <translation>无抵免</translation>
    </message>
    <message>
        <source>Drop-off ratio</source>
        <translation>除息跌幅比</translation>
    </message>
    <message>
        <source>Price fall</source>
        <translation>价格跌幅</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>股息率</translation>
    </message>
    <message>
        <source>Grossed-up yield</source>
        <translation>含税股息率</translation>
    </message>
    <message>
        <source>Franking %</source>
        <translation>抵免比例 %</translation>
    </message>
    <message>
        <source>Market cap, $m</source>
        <translation>市值，百万元</translation>
    </message>
    <message>
        <source>Volatility</source>
        <translation>波动率</translation>
    </message>
    <message>
        <source>as the headline</source>
        <translation>同主结果</translation>
    </message>
    <message>
        <source>Estimators</source>
        <translation>估计方法</translation>
    </message>
    <message>
        <source>The estimators shown side by side. The headline&apos;s is always among them.</source>
        <translation>并列显示的估计方法。主结果所用的方法总在其中。</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>横轴</translation>
    </message>
    <message>
        <source>models</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>announcements</source>
        <translation>公告</translation>
    </message>
    <message>
        <source>volatility power</source>
        <translation>波动率指数</translation>
    </message>
    <message>
        <source>special dividends</source>
        <translation>特别股息</translation>
    </message>
    <message>
        <source>currency</source>
        <translation>币种</translation>
    </message>
    <message>
        <source>vendors</source>
        <translation>数据商</translation>
    </message>
    <message>
        <source>sample end</source>
        <translation>样本终点</translation>
    </message>
    <message>
        <source>pairs removed</source>
        <translation>移除的对数</translation>
    </message>
    <message>
        <source>scenarios</source>
        <translation>情景</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>已发表</translation>
    </message>
    <message>
        <source>Lays a study&apos;s own estimates, from its own data, beside yours.</source>
        <translation>将某项研究用其自身数据得出的估计与您的并列。</translation>
    </message>
    <message>
        <source>SFG 2013</source>
        <translation>SFG 2013</translation>
    </message>
    <message>
        <source>Frontier 2016</source>
        <translation>Frontier 2016</translation>
    </message>
    <message>
        <source>other studies</source>
        <translation>其他研究</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>参考值</translation>
    </message>
    <message>
        <source>Whose residuals are charted. Compare Model 1 with Model 4.</source>
        <translation>绘制哪个模型的残差。请比较模型 1 与模型 4。</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>残差</translation>
    </message>
    <message>
        <source>least squares</source>
        <translation>最小二乘</translation>
    </message>
    <message>
        <source>Rank by</source>
        <translation>排序依据</translation>
    </message>
    <message>
        <source>What the events are ranked by before they are cut into 20 equal groups.</source>
        <translation>事件在被等分为 20 组之前按什么排序。</translation>
    </message>
    <message>
        <source>volatility</source>
        <translation>波动率</translation>
    </message>
    <message>
        <source>size</source>
        <translation>规模</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>标准差</translation>
    </message>
    <message>
        <source>variance</source>
        <translation>方差</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>pairs</source>
        <translation>成对</translation>
    </message>
    <message>
        <source>largest DFBETAS</source>
        <translation>最大 DFBETAS</translation>
    </message>
    <message>
        <source>to lower theta</source>
        <translation>以降低 theta</translation>
    </message>
    <message>
        <source>to raise theta</source>
        <translation>以提高 theta</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>步数</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>至多</translation>
    </message>
    <message>
        <source>The search stops after this many removals.</source>
        <translation>移除这么多个后停止搜索。</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>delete at random</source>
        <translation>随机删除</translation>
    </message>
    <message>
        <source>bootstrap firms</source>
        <translation>按公司自助抽样</translation>
    </message>
    <message>
        <source>Draws</source>
        <translation>抽样次数</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>The share of events that each random deletion drops. SFG drops 5%.</source>
        <translation>每次随机删除的事件比例。SFG 删除 5%。</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>时期</translation>
    </message>
    <message>
        <source>thirds</source>
        <translation>三等分</translation>
    </message>
    <message>
        <source>tax regimes</source>
        <translation>税制时期</translation>
    </message>
    <message>
        <source>my dates</source>
        <translation>自定日期</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>For &quot;my dates&quot;: the days on which a new period starts, such as 2008-07-01, 2012-07-01.</source>
        <translation>用于“自定日期”：新时期开始的日子，例如 2008-07-01, 2012-07-01。</translation>
    </message>
    <message>
        <source>Window (months)</source>
        <translation>窗口（月）</translation>
    </message>
    <message>
        <source>The length of the rolling window.</source>
        <translation>滚动窗口的长度。</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>选项</translation>
    </message>
    <message>
        <source>A setting and the values that the multiverse tries, such as &quot;model=2,4&quot;. With none it uses its own grid.</source>
        <translation>一项设置及多重宇宙分析要试的值，例如“model=2,4”。不填则用自带的网格。</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>The scenario or preset at the start of the bridge. If empty, the baseline.</source>
        <translation>桥接起点的情景或预设。留空则为基准。</translation>
    </message>
    <message>
        <source>To</source>
        <translation>到</translation>
    </message>
    <message>
        <source>The scenario or preset at the end of the bridge. If empty, the current scenario.</source>
        <translation>桥接终点的情景或预设。留空则为当前情景。</translation>
    </message>
    <message>
        <source>Distribution rate</source>
        <translation>分配率</translation>
    </message>
    <message>
        <source>typed value</source>
        <translation>输入值</translation>
    </message>
    <message>
        <source>cumulative</source>
        <translation>累计</translation>
    </message>
    <message>
        <source>window of years</source>
        <translation>年份窗口</translation>
    </message>
    <message>
        <source>dividend measure</source>
        <translation>股息法</translation>
    </message>
    <message>
        <source>benchmark mix</source>
        <translation>基准组合</translation>
    </message>
    <message>
        <source>firms&apos; accounts</source>
        <translation>公司账目</translation>
    </message>
    <message>
        <source>Second factor</source>
        <translation>第二因子</translation>
    </message>
    <message>
        <source>drop-off theta</source>
        <translation>除息法 theta</translation>
    </message>
    <message>
        <source>theta ÷ cash</source>
        <translation>theta ÷ 现金</translation>
    </message>
    <message>
        <source>equity ownership</source>
        <translation>持股比例</translation>
    </message>
    <message>
        <source>redemption rate</source>
        <translation>兑现率</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>舍入</translation>
    </message>
    <message>
        <source>as published</source>
        <translation>按原文</translation>
    </message>
    <message>
        <source>Gamma from</source>
        <translation>Gamma 来源</translation>
    </message>
    <message>
        <source>the inputs</source>
        <translation>输入表</translation>
    </message>
    <message>
        <source>my bootstrap</source>
        <translation>我的自助抽样</translation>
    </message>
    <message>
        <source>No event has the 60 earlier daily returns that a volatility needs. Add a year of prices before the ex-dates.</source>
        <translation>没有事件具备计算波动率所需的 60 个先前日收益。请添加除息日前一年的价格。</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 由 %2 改为 %3</translation>
    </message>
    <message>
        <source>a reason is needed</source>
        <translation>需要理由</translation>
    </message>
    <message>
        <source>the data have no event %1 with that dividend</source>
        <translation>数据中没有股息为该值的事件 %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a column that can be corrected</source>
        <translation>“%1”不是可更正的列</translation>
    </message>
    <message>
        <source>the imported %1 of %2 is not &quot;%3&quot;, so this correction is for other data</source>
        <translation>%2 导入的 %1 不是“%3”，因此这项更正针对的是其他数据</translation>
    </message>
    <message>
        <source>%1 cannot be %2</source>
        <translation>%1 不能为 %2</translation>
    </message>
    <message>
        <source>A further column of your file.</source>
        <translation>您文件中的其他列。</translation>
    </message>
    <message>
        <source>Ticker</source>
        <translation>代码</translation>
    </message>
    <message>
        <source>The security&apos;s exchange code.</source>
        <translation>证券的交易所代码。</translation>
    </message>
    <message>
        <source>Ex-date</source>
        <translation>除息日</translation>
    </message>
    <message>
        <source>The first day on which a buyer does not get the dividend.</source>
        <translation>买方不再获得该股息的第一天。</translation>
    </message>
    <message>
        <source>Dividend</source>
        <translation>股息</translation>
    </message>
    <message>
        <source>The cash dividend, in dollars a share.</source>
        <translation>现金股息，单位为每股元。</translation>
    </message>
    <message>
        <source>The part of the dividend that carries a credit.</source>
        <translation>股息中附带抵免额的部分。</translation>
    </message>
    <message>
        <source>Cum price</source>
        <translation>含息价</translation>
    </message>
    <message>
        <source>The close on the trading day before the ex-date.</source>
        <translation>除息日前一交易日的收盘价。</translation>
    </message>
    <message>
        <source>Ex price</source>
        <translation>除息价</translation>
    </message>
    <message>
        <source>The close on the ex-date.</source>
        <translation>除息日的收盘价。</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>抵免额</translation>
    </message>
    <message>
        <source>Dividend × franking × T/(1 − T), where T is the company tax rate.</source>
        <translation>股息 × 抵免比例 × T/(1 − T)，其中 T 为公司税率。</translation>
    </message>
    <message>
        <source>Yield %</source>
        <translation>股息率 %</translation>
    </message>
    <message>
        <source>The dividend as a percentage of the cum price.</source>
        <translation>股息占含息价的百分比。</translation>
    </message>
    <message>
        <source>Raw drop-off</source>
        <translation>原始跌幅比</translation>
    </message>
    <message>
        <source>The fall in price divided by the dividend, before allowing for the market&apos;s move.</source>
        <translation>价格跌幅除以股息，未剔除市场变动。</translation>
    </message>
    <message>
        <source>Market return</source>
        <translation>市场收益率</translation>
    </message>
    <message>
        <source>The index&apos;s return on the ex-date, as a fraction.</source>
        <translation>除息日的指数收益率，以小数表示。</translation>
    </message>
    <message>
        <source>The standard deviation of the share&apos;s daily returns less the index&apos;s.</source>
        <translation>该股日收益率减指数收益率的标准差。</translation>
    </message>
    <message>
        <source>Cum excess return</source>
        <translation>含息日超额收益</translation>
    </message>
    <message>
        <source>The share&apos;s return on the cum day less the index&apos;s.</source>
        <translation>该股含息日的收益率减指数收益率。</translation>
    </message>
    <message>
        <source>Cum volume</source>
        <translation>含息日成交量</translation>
    </message>
    <message>
        <source>Shares traded on the cum day.</source>
        <translation>含息日成交的股数。</translation>
    </message>
    <message>
        <source>Ex volume</source>
        <translation>除息日成交量</translation>
    </message>
    <message>
        <source>Shares traded on the ex-date.</source>
        <translation>除息日成交的股数。</translation>
    </message>
    <message>
        <source>Market cap</source>
        <translation>市值</translation>
    </message>
    <message>
        <source>The firm&apos;s market value, in dollars.</source>
        <translation>公司的市场价值，单位为元。</translation>
    </message>
    <message>
        <source>Index cap</source>
        <translation>指数市值</translation>
    </message>
    <message>
        <source>The market value of the whole index, in dollars.</source>
        <translation>整个指数的市场价值，单位为元。</translation>
    </message>
    <message>
        <source>Tax rate</source>
        <translation>税率</translation>
    </message>
    <message>
        <source>The rate at which the dividend was franked, if not the general company rate.</source>
        <translation>该股息计算抵免所用的税率（若不是一般公司税率）。</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>币种</translation>
    </message>
    <message>
        <source>The currency in which the dividend was declared.</source>
        <translation>宣派股息所用的币种。</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>证券</translation>
    </message>
    <message>
        <source>The kind of security.</source>
        <translation>证券的种类。</translation>
    </message>
    <message>
        <source>Dividend type</source>
        <translation>股息类型</translation>
    </message>
    <message>
        <source>The kind of payment.</source>
        <translation>分派的种类。</translation>
    </message>
    <message>
        <source>Capital change</source>
        <translation>股本变动</translation>
    </message>
    <message>
        <source>1 if a split, bonus or rights issue falls within five trading days.</source>
        <translation>五个交易日内有拆股、送股或配股则为 1。</translation>
    </message>
    <message>
        <source>Announcement</source>
        <translation>公告</translation>
    </message>
    <message>
        <source>Which of the two days had a price-sensitive announcement.</source>
        <translation>两日中哪一日有价格敏感公告。</translation>
    </message>
    <message>
        <source>Whether both data vendors list this dividend, or only one.</source>
        <translation>两家数据商都列出此股息，还是只有一家。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date such as 2013-03-04</source>
        <translation>“%1”不是形如 2013-03-04 的日期</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number</source>
        <translation>“%1”不是数字</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of %2</source>
        <translation>“%1”不是 %2 之一</translation>
    </message>
    <message>
        <source>Simulated events</source>
        <translation>模拟事件</translation>
    </message>
    <message>
        <source>%1 is stored as %2, and recomputes as %3.</source>
        <translation>%1 存储为 %2，重新计算为 %3。</translation>
    </message>
    <message>
        <source>%1 is not a project, or a replication bundle that this version can read.</source>
        <translation>%1 不是项目，也不是此版本能读取的复现包。</translation>
    </message>
    <message>
        <source>%1 has been added, removed or changed since the manifest was written.</source>
        <translation>写入清单之后，%1 被添加、删除或更改过。</translation>
    </message>
    <message>
        <source>The hashes of %1 are right, but it was made without its data, so nothing can be recomputed. Give the events with --data.</source>
        <translation>%1 的哈希值正确，但它不含数据，无法重新计算。请用 --data 给出事件。</translation>
    </message>
    <message>
        <source>%1 does not follow from the data and the scenario.</source>
        <translation>由数据和情景得不出 %1。</translation>
    </message>
    <message>
        <source>Theta from each fit, with its confidence interval</source>
        <translation>各拟合的 theta 及其置信区间</translation>
    </message>
    <message>
        <source>Summary statistics</source>
        <translation>汇总统计</translation>
    </message>
    <message>
        <source>What the sample looks like, and how it was reached</source>
        <translation>样本的面貌及其由来</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>复核</translation>
    </message>
    <message>
        <source>The events worth checking against company filings</source>
        <translation>值得对照公司公告核查的事件</translation>
    </message>
    <message>
        <source>Portfolios</source>
        <translation>组合</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>散点图</translation>
    </message>
    <message>
        <source>Every event against the fitted line, and how far the residuals are from normal</source>
        <translation>每个事件与拟合直线的关系，以及残差偏离正态的程度</translation>
    </message>
    <message>
        <source>Collinearity</source>
        <translation>共线性</translation>
    </message>
    <message>
        <source>Why the estimates of cash and theta trade off</source>
        <translation>现金价值与 theta 的估计为何此消彼长</translation>
    </message>
    <message>
        <source>Removals</source>
        <translation>逐步移除</translation>
    </message>
    <message>
        <source>Fragility</source>
        <translation>脆弱性</translation>
    </message>
    <message>
        <source>How few events must go for theta to cross the reference value</source>
        <translation>至少去掉多少事件，theta 就会越过参考值</translation>
    </message>
    <message>
        <source>Resampling</source>
        <translation>重抽样</translation>
    </message>
    <message>
        <source>Theta over many redrawn samples</source>
        <translation>许多重抽样本上的 theta</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>调节</translation>
    </message>
    <message>
        <source>Theta as a robust fit is made stricter or more forgiving</source>
        <translation>稳健拟合变严或变宽时的 theta</translation>
    </message>
    <message>
        <source>Whether theta has changed over time</source>
        <translation>Theta 是否随时间变化</translation>
    </message>
    <message>
        <source>Multiverse</source>
        <translation>多重宇宙</translation>
    </message>
    <message>
        <source>Theta under every combination of the choices in dispute</source>
        <translation>各争议选项的每种组合下的 theta</translation>
    </message>
    <message>
        <source>Bridge</source>
        <translation>桥接</translation>
    </message>
    <message>
        <source>Which choices explain the gap in theta between two scenarios</source>
        <translation>哪些选项解释了两个情景之间 theta 的差距</translation>
    </message>
    <message>
        <source>Every scenario&apos;s result, and the settings in which they differ</source>
        <translation>每个情景的结果，以及它们不同的设置</translation>
    </message>
    <message>
        <source>Tax statistics</source>
        <translation>税务统计</translation>
    </message>
    <message>
        <source>The share of all companies&apos; credits that has been paid out</source>
        <translation>所有公司的抵免额中已派发的比例</translation>
    </message>
    <message>
        <source>Kinds of company</source>
        <translation>公司类别</translation>
    </message>
    <message>
        <source>Whether large listed firms pay out more of their credits than others</source>
        <translation>大型上市公司派发的抵免额比例是否更高</translation>
    </message>
    <message>
        <source>Flow of credits</source>
        <translation>抵免额的流向</translation>
    </message>
    <message>
        <source>Credits created, distributed and redeemed, and the ceilings that follow</source>
        <translation>产生、派发和兑现的抵免额，以及由此得出的上限</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>证据</translation>
    </message>
    <message>
        <source>Your gamma beside the published studies, the decisions and the ceiling</source>
        <translation>您的 gamma 与已发表研究、裁定和上限的对照</translation>
    </message>
    <message>
        <source>Lally&apos;s bounds</source>
        <translation>Lally 的界限</translation>
    </message>
    <message>
        <source>Whether a utilisation rate gives a plausible cost of equity</source>
        <translation>某一利用率是否给出合理的股权成本</translation>
    </message>
    <message>
        <source>Redemption and theta</source>
        <translation>兑现与 theta</translation>
    </message>
    <message>
        <source>Why the share of credits redeemed can be far above their market value</source>
        <translation>抵免额的兑现比例为何可能远高于其市场价值</translation>
    </message>
    <message>
        <source>Revenue</source>
        <translation>收入</translation>
    </message>
    <message>
        <source>What gamma does to the cost of capital, and to allowed revenue in dollars</source>
        <translation>Gamma 对资本成本和准许收入金额的影响</translation>
    </message>
    <message>
        <source>Monte Carlo</source>
        <translation>蒙特卡洛</translation>
    </message>
    <message>
        <source>How likely an allowed rate is to cover the true cost of capital</source>
        <translation>准许回报率足以覆盖真实资本成本的可能性</translation>
    </message>
    <message>
        <source>Audit log</source>
        <translation>审计日志</translation>
    </message>
    <message>
        <source>Every import, correction, exclusion and export, and the files behind the data</source>
        <translation>每次导入、更正、排除和导出，以及数据背后的文件</translation>
    </message>
    <message>
        <source>Simulation lab</source>
        <translation>模拟实验室</translation>
    </message>
    <message>
        <source>Plant the true values, and see which methods recover them</source>
        <translation>预设真值，看哪些方法能找回它们</translation>
    </message>
    <message>
        <source>There is no page &quot;%1&quot;. Did you mean %2?</source>
        <translation>没有页面“%1”。您是指 %2 吗？</translation>
    </message>
    <message>
        <source>Its scenario has changed since it was pinned.</source>
        <translation>固定之后，其情景已改变。</translation>
    </message>
    <message>
        <source>Its data have changed since it was pinned.</source>
        <translation>固定之后，其数据已改变。</translation>
    </message>
    <message>
        <source>This exhibit cannot be made from the data as they now are, so it is unchanged. %1</source>
        <translation>现有数据无法生成此图表，因此它保持不变。%1</translation>
    </message>
    <message>
        <source>Close, $</source>
        <translation>收盘价，元</translation>
    </message>
    <message>
        <source>Volume, m</source>
        <translation>成交量，百万</translation>
    </message>
    <message>
        <source>%1
close %2, volume %3</source>
        <translation>%1
收盘价 %2，成交量 %3</translation>
    </message>
    <message>
        <source>Removed by</source>
        <translation>剔除规则</translation>
    </message>
    <message>
        <source>The first rule that removed it; empty if it is in the sample.</source>
        <translation>最先剔除它的规则；若在样本中则为空。</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>In the sample.</source>
        <translation>在样本中。</translation>
    </message>
    <message>
        <source>Removed by the rule &quot;%1&quot;.</source>
        <translation>被规则“%1”剔除。</translation>
    </message>
    <message>
        <source>Merged with the day&apos;s other dividends.</source>
        <translation>已与当天的其他股息合并。</translation>
    </message>
    <message>
        <source>Excluded: %1</source>
        <translation>已排除：%1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Theta without it</source>
        <translation>去掉它后的 theta</translation>
    </message>
    <message>
        <source>Its pull on theta</source>
        <translation>它对 theta 的拉力</translation>
    </message>
    <message>
        <source>Residual, in scales</source>
        <translation>残差（尺度数）</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>Simulated data.</source>
        <translation>模拟数据。</translation>
    </message>
    <message>
        <source>Reference %1</source>
        <translation>参考值 %1</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>系列</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>High</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>数据</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>The workbook could not be built. A table may have more rows than Excel allows, or %1 may be full.</source>
        <translation>无法生成工作簿。某个表的行数可能超过 Excel 的上限，或 %1 已满。</translation>
    </message>
    <message>
        <source>The data list %1 dividends.</source>
        <translation>数据列有 %1 笔股息。</translation>
    </message>
    <message>
        <source>None passes the sample rules.</source>
        <translation>没有一笔通过样本规则。</translation>
    </message>
    <message>
        <source>The final sample has %1 events from %2 firms, with ex-dates from %3 to %4.</source>
        <translation>最终样本有 %1 个事件，来自 %2 家公司，除息日从 %3 到 %4。</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1，用 %2</translation>
    </message>
    <message>
        <source>The package is cash + theta × %1, the value of a dollar fully franked at %2%.</source>
        <translation>组合价值为现金 + theta × %1，即按 %2% 全额抵免的一元的价值。</translation>
    </message>
    <message>
        <source>Intervals are at %1%, from %2 errors where the estimator has them; each table names the kind used. Random draws use the seed %3.</source>
        <translation>区间水平为 %1%，在估计方法具备时使用%2标准误；每个表注明所用的种类。随机抽样使用种子 %3。</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>键</translation>
    </message>
    <message>
        <source>Changed from the published figures.</source>
        <translation>已不同于发表的数字。</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>The market value of franking credits</source>
        <translation>股息抵免额的市场价值</translation>
    </message>
    <message>
        <source>Scenario &quot;%1&quot;. Data: %2. Gamma Workbench %3.</source>
        <translation>情景“%1”。数据：%2。Gamma Workbench %3。</translation>
    </message>
    <message>
        <source>The events in this report are simulated. Its estimates say nothing about any real market.</source>
        <translation>本报告中的事件是模拟的。其估计不说明任何真实市场的情况。</translation>
    </message>
    <message>
        <source>Further exhibits</source>
        <translation>其他图表</translation>
    </message>
    <message>
        <source>No event was corrected, or excluded by hand.</source>
        <translation>没有事件被更正或手动排除。</translation>
    </message>
    <message>
        <source>Scenario &quot;%1&quot;.</source>
        <translation>情景“%1”。</translation>
    </message>
    <message>
        <source>The events table, with any corrections and as CSV, has the SHA-256 hash %1.</source>
        <translation>事件表（含所有更正，CSV 形式）的 SHA-256 哈希值为 %1。</translation>
    </message>
    <message>
        <source>The sample</source>
        <translation>样本</translation>
    </message>
    <message>
        <source>Construction of the sample</source>
        <translation>样本的构建</translation>
    </message>
    <message>
        <source>Settings used</source>
        <translation>所用设置</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>稳定性</translation>
    </message>
    <message>
        <source>The distribution rate</source>
        <translation>分配率</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>图</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表</translation>
    </message>
    <message>
        <source>No exhibits are pinned. Pin some, or write the standard report.</source>
        <translation>没有固定的图表。请先固定一些，或生成标准报告。</translation>
    </message>
    <message>
        <source>Exhibits</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>N = %1. The end bars are exactly 0% and 100%.</source>
        <translation>N = %1。两端的柱恰为 0% 和 100%。</translation>
    </message>
    <message>
        <source>Dividend and credit have a correlation of %1.</source>
        <translation>股息与抵免额的相关系数为 %1。</translation>
    </message>
    <message>
        <source>Franking in the sample</source>
        <translation>样本的抵免比例</translation>
    </message>
    <message>
        <source>%1% region</source>
        <translation>%1% 区域</translation>
    </message>
    <message>
        <source>Cash %1, theta %2</source>
        <translation>现金 %1，theta %2</translation>
    </message>
    <message>
        <source>Cash and theta together</source>
        <translation>现金与 theta 的联合估计</translation>
    </message>
    <message>
        <source>Cash</source>
        <translation>现金</translation>
    </message>
    <message>
        <source>Theta</source>
        <translation>Theta</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>估计值</translation>
    </message>
    <message>
        <source>Cash 1, theta 0</source>
        <translation>现金 1，theta 0</translation>
    </message>
    <message>
        <source>The joint region needs separate estimates of cash and theta, with standard errors.</source>
        <translation>联合区域需要现金和 theta 各自的估计及标准误。</translation>
    </message>
    <message>
        <source>Wald tests</source>
        <translation>Wald 检验</translation>
    </message>
    <message>
        <source>A small p means that the data reject the hypothesis.</source>
        <translation>p 值小表示数据拒绝该假设。</translation>
    </message>
    <message>
        <source>Hypothesis</source>
        <translation>假设</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>Restrictions</source>
        <translation>约束数</translation>
    </message>
    <message>
        <source>p</source>
        <translation>p</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>相关系数</translation>
    </message>
    <message>
        <source>Dividend and credit, in dollars</source>
        <translation>股息与抵免额，以元计</translation>
    </message>
    <message>
        <source>The same, after the model&apos;s scaling</source>
        <translation>同上，经模型缩放后</translation>
    </message>
    <message>
        <source>The estimates of cash and theta</source>
        <translation>现金与 theta 的估计</translation>
    </message>
    <message>
        <source>Raises theta</source>
        <translation>提高 theta</translation>
    </message>
    <message>
        <source>Lowers theta</source>
        <translation>降低 theta</translation>
    </message>
    <message>
        <source>no data</source>
        <translation>无数据</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>从 %1 到 %2</translation>
    </message>
    <message>
        <source>Events that differ</source>
        <translation>不同的事件</translation>
    </message>
    <message>
        <source>%1 events are only in %2, and %3 only in %4.</source>
        <translation>%1 个事件只在 %2 中，%3 个只在 %4 中。</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Only in</source>
        <translation>仅属于</translation>
    </message>
    <message>
        <source>Removed from the other by</source>
        <translation>在另一方的剔除规则</translation>
    </message>
    <message>
        <source>The first %1 are listed.</source>
        <translation>列出前 %1 个。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; have the same rules and method. Change one, or choose others to compare.</source>
        <translation>“%1”和“%2”的规则与方法相同。请修改其一，或另选比较对象。</translation>
    </message>
    <message>
        <source>From N = %1, %2, to N = %3, %4.</source>
        <translation>从 N = %1，%2，到 N = %3，%4。</translation>
    </message>
    <message>
        <source>Each choice&apos;s effect is averaged over every order of making the changes, so the effects sum to the gap.</source>
        <translation>每个选项的效应是对所有改动顺序取平均，因此各效应之和等于差距。</translation>
    </message>
    <message>
        <source>Each choice&apos;s effect is averaged over 400 orders of making the changes, and the effects sum to the gap.</source>
        <translation>每个选项的效应是对 400 种改动顺序取平均，各效应之和等于差距。</translation>
    </message>
    <message>
        <source>Settings that differ</source>
        <translation>不同的设置</translation>
    </message>
    <message>
        <source>Change in theta</source>
        <translation>Theta 的变化</translation>
    </message>
    <message>
        <source>Rise in balance</source>
        <translation>余额增加</translation>
    </message>
    <message>
        <source>Distributed</source>
        <translation>已派发</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>比率</translation>
    </message>
    <message>
        <source>Rate over the window</source>
        <translation>窗口内的比率</translation>
    </message>
    <message>
        <source>Mean of its annual rates</source>
        <translation>其年度比率的均值</translation>
    </message>
    <message>
        <source>Rate with R&amp;D offsets added back to tax</source>
        <translation>将研发抵扣加回税额后的比率</translation>
    </message>
    <message>
        <source>Their effect on the cumulative rate, basis points</source>
        <translation>其对累计比率的影响，基点</translation>
    </message>
    <message>
        <source>Adjusted net tax %1, $m</source>
        <translation>%1 调整后净税额，百万元</translation>
    </message>
    <message>
        <source>Window and net tax</source>
        <translation>窗口与净税额</translation>
    </message>
    <message>
        <source>The window runs from %1 to %2.</source>
        <translation>窗口从 %1 到 %2。</translation>
    </message>
    <message>
        <source>Distribution rates</source>
        <translation>分配率</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>年度</translation>
    </message>
    <message>
        <source>Cumulative</source>
        <translation>累计</translation>
    </message>
    <message>
        <source>Annual</source>
        <translation>年度值</translation>
    </message>
    <message>
        <source>Distributed, $m</source>
        <translation>已派发，百万元</translation>
    </message>
    <message>
        <source>Dividend measure</source>
        <translation>股息法</translation>
    </message>
    <message>
        <source>Year ending 30 June</source>
        <translation>截至 6 月 30 日的年度</translation>
    </message>
    <message>
        <source>Share of credits distributed</source>
        <translation>已派发抵免额的比例</translation>
    </message>
    <message>
        <source>A rate for %1 lies outside 0 to 1. It is shown as computed.</source>
        <translation>%1 的比率不在 0 至 1 之间。按计算结果显示。</translation>
    </message>
    <message>
        <source>Window %1</source>
        <translation>窗口 %1</translation>
    </message>
    <message>
        <source>Share of credits paid out: %1 by %2</source>
        <translation>抵免额派发比例：截至 %2 为 %1</translation>
    </message>
    <message>
        <source>By kind</source>
        <translation>按类别</translation>
    </message>
    <message>
        <source>Companies</source>
        <translation>公司</translation>
    </message>
    <message>
        <source>Net tax</source>
        <translation>净税额</translation>
    </message>
    <message>
        <source>Top 20</source>
        <translation>前 20 家</translation>
    </message>
    <message>
        <source>Public</source>
        <translation>公众公司</translation>
    </message>
    <message>
        <source>Public less top 20</source>
        <translation>公众公司（除前 20 家）</translation>
    </message>
    <message>
        <source>The same, scaled</source>
        <translation>同上，缩放后</translation>
    </message>
    <message>
        <source>Private</source>
        <translation>私人公司</translation>
    </message>
    <message>
        <source>Benchmark mix</source>
        <translation>基准组合</translation>
    </message>
    <message>
        <source>By firm</source>
        <translation>按公司</translation>
    </message>
    <message>
        <source>Company</source>
        <translation>公司</translation>
    </message>
    <message>
        <source>Tax paid</source>
        <translation>已缴税额</translation>
    </message>
    <message>
        <source>All these firms</source>
        <translation>这些公司合计</translation>
    </message>
    <message>
        <source>Firms&apos; accounts</source>
        <translation>公司账目</translation>
    </message>
    <message>
        <source>Inputs used</source>
        <translation>所用输入</translation>
    </message>
    <message>
        <source>Distribution rate by kind of company</source>
        <translation>各类公司的分配率</translation>
    </message>
    <message>
        <source>Foreign profits raise the rate</source>
        <translation>境外利润提高分配率</translation>
    </message>
    <message>
        <source>A firm that pays out %1 of its profit and earns %2 of it abroad can distribute %3 of its credits.</source>
        <translation>派发 %1 的利润且 %2 的利润来自境外的公司，可以派发其 %3 的抵免额。</translation>
    </message>
    <message>
        <source>Share of profit earned abroad</source>
        <translation>境外利润的比例</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>产生</translation>
    </message>
    <message>
        <source>Redeemed</source>
        <translation>已兑现</translation>
    </message>
    <message>
        <source>$ billion</source>
        <translation>十亿元</translation>
    </message>
    <message>
        <source>Credits created, distributed and redeemed</source>
        <translation>产生、派发和兑现的抵免额</translation>
    </message>
    <message>
        <source>Created by company tax, $m</source>
        <translation>由公司税产生，百万元</translation>
    </message>
    <message>
        <source>Retained, $m</source>
        <translation>留存，百万元</translation>
    </message>
    <message>
        <source>Passed between companies, $m</source>
        <translation>公司之间转移，百万元</translation>
    </message>
    <message>
        <source>Redeemed, $m</source>
        <translation>已兑现，百万元</translation>
    </message>
    <message>
        <source>Of which by life offices and exempt bodies, $m</source>
        <translation>其中寿险公司和免税机构，百万元</translation>
    </message>
    <message>
        <source>Distributed ÷ created</source>
        <translation>派发 ÷ 产生</translation>
    </message>
    <message>
        <source>Redeemed ÷ distributed: the ceiling on theta</source>
        <translation>兑现 ÷ 派发：theta 的上限</translation>
    </message>
    <message>
        <source>Redeemed ÷ created: the ceiling on gamma</source>
        <translation>兑现 ÷ 产生：gamma 的上限</translation>
    </message>
    <message>
        <source>This scenario</source>
        <translation>本情景</translation>
    </message>
    <message>
        <source>Published theta × this rate</source>
        <translation>已发表的 theta × 此比率</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>裁定</translation>
    </message>
    <message>
        <source>Each reading</source>
        <translation>各种解读</translation>
    </message>
    <message>
        <source>SE</source>
        <translation>标准误</translation>
    </message>
    <message>
        <source>The interval treats the distribution rate as known.</source>
        <translation>该区间将分配率视为已知。</translation>
    </message>
    <message>
        <source>Gamma of %1, beside the evidence</source>
        <translation>Gamma 为 %1，与证据对照</translation>
    </message>
    <message>
        <source>Theta ÷ cash in the studies</source>
        <translation>各研究中的 theta ÷ 现金</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>研究</translation>
    </message>
    <message>
        <source>Theta ÷ cash</source>
        <translation>Theta ÷ 现金</translation>
    </message>
    <message>
        <source>Nothing is rounded, and ties pass.</source>
        <translation>不作舍入，相等算作通过。</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>单元</translation>
    </message>
    <message>
        <source>Variance ratio</source>
        <translation>方差比</translation>
    </message>
    <message>
        <source>World beta</source>
        <translation>全球贝塔</translation>
    </message>
    <message>
        <source>Credit yield</source>
        <translation>抵免额收益率</translation>
    </message>
    <message>
        <source>Segmented</source>
        <translation>分割</translation>
    </message>
    <message>
        <source>Integrated</source>
        <translation>一体化</translation>
    </message>
    <message>
        <source>Officer</source>
        <translation>Officer</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>通过</translation>
    </message>
    <message>
        <source>Cell of the grid</source>
        <translation>网格单元</translation>
    </message>
    <message>
        <source>Cost of equity, %</source>
        <translation>股权成本，%</translation>
    </message>
    <message>
        <source>Between the bounds</source>
        <translation>两界限之间</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>未通过</translation>
    </message>
    <message>
        <source>Central case</source>
        <translation>中心情形</translation>
    </message>
    <message>
        <source>Cost in a segmented market</source>
        <translation>分割市场中的成本</translation>
    </message>
    <message>
        <source>Cost in an integrated market</source>
        <translation>一体化市场中的成本</translation>
    </message>
    <message>
        <source>Officer&apos;s cost at this utilisation rate</source>
        <translation>此利用率下的 Officer 成本</translation>
    </message>
    <message>
        <source>Lowest passing utilisation rate</source>
        <translation>可通过的最低利用率</translation>
    </message>
    <message>
        <source>Premium if segmented</source>
        <translation>分割时的溢价</translation>
    </message>
    <message>
        <source>World premium</source>
        <translation>全球溢价</translation>
    </message>
    <message>
        <source>Cells of the grid that pass</source>
        <translation>通过的网格单元数</translation>
    </message>
    <message>
        <source>Utilisation of %1 passes in %2 of %3 cells</source>
        <translation>利用率 %1 在 %3 个单元中通过 %2 个</translation>
    </message>
    <message>
        <source>Share redeemed</source>
        <translation>兑现比例</translation>
    </message>
    <message>
        <source>Redemption and theta in NERA&apos;s model</source>
        <translation>NERA 模型中的兑现与 theta</translation>
    </message>
    <message>
        <source>Alpha of domestic shares before credits, %</source>
        <translation>国内股票不含抵免额的 alpha，%</translation>
    </message>
    <message>
        <source>Share of credits</source>
        <translation>抵免额的比例</translation>
    </message>
    <message>
        <source>Theta %1</source>
        <translation>Theta %1</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Share of credits redeemed</source>
        <translation>抵免额的兑现比例</translation>
    </message>
    <message>
        <source>N = %1.</source>
        <translation>N = %1。</translation>
    </message>
    <message>
        <source>N = %1 to %2.</source>
        <translation>N = %1 至 %2。</translation>
    </message>
    <message>
        <source>%1 (scaled by %2).</source>
        <translation>%1（按%2缩放）。</translation>
    </message>
    <message>
        <source>the power shown</source>
        <translation>所示的指数</translation>
    </message>
    <message>
        <source>No value lies in every interval.</source>
        <translation>没有哪个值落在所有区间内。</translation>
    </message>
    <message>
        <source>Some fits did not converge; the table says which.</source>
        <translation>部分拟合未收敛；详见表格。</translation>
    </message>
    <message>
        <source>Model, and what it is scaled by</source>
        <translation>模型及其缩放依据</translation>
    </message>
    <message>
        <source>Shared range</source>
        <translation>共同范围</translation>
    </message>
    <message>
        <source>Theta across %1</source>
        <translation>不同%1下的 theta</translation>
    </message>
    <message>
        <source>How</source>
        <translation>做法</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>偏差</translation>
    </message>
    <message>
        <source>The mean less the planted value.</source>
        <translation>均值减去预设值。</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>覆盖率</translation>
    </message>
    <message>
        <source>The share of samples whose interval held the planted value.</source>
        <translation>区间包含预设值的样本比例。</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>P5</source>
        <translation>P5</translation>
    </message>
    <message>
        <source>P95</source>
        <translation>P95</translation>
    </message>
    <message>
        <source>0.1 under</source>
        <translation>低 0.1</translation>
    </message>
    <message>
        <source>Samples more than 0.1 below the planted value.</source>
        <translation>比预设值低 0.1 以上的样本。</translation>
    </message>
    <message>
        <source>0.1 over</source>
        <translation>高 0.1</translation>
    </message>
    <message>
        <source>Samples more than 0.1 above the planted value.</source>
        <translation>比预设值高 0.1 以上的样本。</translation>
    </message>
    <message>
        <source>robust</source>
        <translation>稳健</translation>
    </message>
    <message>
        <source>%1 samples of about %2 events.</source>
        <translation>%1 个样本，每个约 %2 个事件。</translation>
    </message>
    <message>
        <source>Bellamy and Gray&apos;s method, or robust</source>
        <translation>Bellamy 和 Gray 的方法，或稳健方法</translation>
    </message>
    <message>
        <source>Mean, P5 and P95</source>
        <translation>均值、P5 和 P95</translation>
    </message>
    <message>
        <source>Planted</source>
        <translation>预设值</translation>
    </message>
    <message>
        <source>Theta by method</source>
        <translation>各方法的 theta</translation>
    </message>
    <message>
        <source>Estimates from %1</source>
        <translation>%1 的估计</translation>
    </message>
    <message>
        <source>Correlation %1.</source>
        <translation>相关系数 %1。</translation>
    </message>
    <message>
        <source>Combinations</source>
        <translation>组合</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>名次</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>not converged</source>
        <translation>未收敛</translation>
    </message>
    <message>
        <source>Combinations, in order of theta</source>
        <translation>各组合，按 theta 排序</translation>
    </message>
    <message>
        <source>Theta under every combination</source>
        <translation>每种组合下的 theta</translation>
    </message>
    <message>
        <source>%1 of %2 combinations: theta %3 to %4, median %5. N = %6 to %7.</source>
        <translation>%2 种组合中的 %1 种：theta 从 %3 到 %4，中位数 %5。N = %6 至 %7。</translation>
    </message>
    <message>
        <source>Which choices matter</source>
        <translation>哪些选项重要</translation>
    </message>
    <message>
        <source>How far theta moves when one choice varies and the others are held still.</source>
        <translation>一个选项变动而其余不变时 theta 的变动幅度。</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>选项</translation>
    </message>
    <message>
        <source>On average</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>sub-period</source>
        <translation>子时期</translation>
    </message>
    <message>
        <source>The periods share one value of cash.</source>
        <translation>各时期共用一个现金价值。</translation>
    </message>
    <message>
        <source>Theta by period</source>
        <translation>各时期的 theta</translation>
    </message>
    <message>
        <source>rolling</source>
        <translation>滚动</translation>
    </message>
    <message>
        <source>No rolling window has enough varied events to give a theta. Choose more months.</source>
        <translation>没有哪个滚动窗口有足够多样的事件可得出 theta。请增加月数。</translation>
    </message>
    <message>
        <source>A separate fit for each window. In the last, %1</source>
        <translation>每个窗口单独拟合。最后一个窗口中，%1</translation>
    </message>
    <message>
        <source>Windows that gave no theta or did not converge: %1.</source>
        <translation>未得出 theta 或未收敛的窗口：%1。</translation>
    </message>
    <message>
        <source>Theta over a rolling %1 months</source>
        <translation>滚动 %1 个月的 theta</translation>
    </message>
    <message>
        <source>End of the window</source>
        <translation>窗口终点</translation>
    </message>
    <message>
        <source>Estimates by period</source>
        <translation>各时期的估计</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>种类</translation>
    </message>
    <message>
        <source>N = %1. %2.</source>
        <translation>N = %1。%2。</translation>
    </message>
    <message>
        <source>Residual variance</source>
        <translation>残差方差</translation>
    </message>
    <message>
        <source>Residual SD</source>
        <translation>残差标准差</translation>
    </message>
    <message>
        <source>Ranked by</source>
        <translation>排序依据</translation>
    </message>
    <message>
        <source>Portfolio</source>
        <translation>组合</translation>
    </message>
    <message>
        <source>Portfolio %1: %2</source>
        <translation>组合 %1：%2</translation>
    </message>
    <message>
        <source>size, $bn</source>
        <translation>规模，十亿元</translation>
    </message>
    <message>
        <source>Portfolio, from lowest %1 to highest</source>
        <translation>组合，按%1从低到高</translation>
    </message>
    <message>
        <source>Undoing a step adds to the log and erases nothing.</source>
        <translation>撤销一步会追加到日志，不会抹去任何内容。</translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation>时间（UTC）</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>对象</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>Data sources</source>
        <translation>数据来源</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>字节</translation>
    </message>
    <message>
        <source>Corrections and exclusions</source>
        <translation>更正与排除</translation>
    </message>
    <message>
        <source>Event or firm</source>
        <translation>事件或公司</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>This scenario switches off the corrections or the exclusions, so not all of these were applied.</source>
        <translation>本情景关闭了更正或排除，因此这些并未全部应用。</translation>
    </message>
    <message>
        <source>Vendors&apos; near misses</source>
        <translation>数据商之间的近似匹配</translation>
    </message>
    <message>
        <source>Rows that are probably one dividend, and the column in which they differ.</source>
        <translation>很可能是同一笔股息的行，以及它们不同的列。</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>First vendor</source>
        <translation>第一家数据商</translation>
    </message>
    <message>
        <source>Second vendor</source>
        <translation>第二家数据商</translation>
    </message>
    <message>
        <source>%1 draws of whole firms, with replacement. The %2% percentile interval for theta is %3 to %4.</source>
        <translation>有放回地抽取整家公司 %1 次。theta 的 %2% 百分位区间为 %3 至 %4。</translation>
    </message>
    <message>
        <source>%1 draws, each without a random %2% of events. This shows sensitivity; it is not a confidence interval.</source>
        <translation>抽样 %1 次，每次随机去掉 %2% 的事件。这显示敏感性，不是置信区间。</translation>
    </message>
    <message>
        <source>Distribution of the draws</source>
        <translation>抽样结果的分布</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>量</translation>
    </message>
    <message>
        <source>Whole sample</source>
        <translation>全样本</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>5th percentile</source>
        <translation>第 5 百分位</translation>
    </message>
    <message>
        <source>95th percentile</source>
        <translation>第 95 百分位</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Package</source>
        <translation>组合价值</translation>
    </message>
    <message>
        <source>5th and 95th percentiles</source>
        <translation>第 5 和第 95 百分位</translation>
    </message>
    <message>
        <source>Theta in a bootstrap over firms</source>
        <translation>按公司自助抽样的 theta</translation>
    </message>
    <message>
        <source>Theta under random deletion</source>
        <translation>随机删除下的 theta</translation>
    </message>
    <message>
        <source>Model: scale</source>
        <translation>模型：尺度</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>情形</translation>
    </message>
    <message>
        <source>Every term is divided by the model&apos;s scale.</source>
        <translation>每一项都除以模型的尺度。</translation>
    </message>
    <message>
        <source>Estimates</source>
        <translation>估计</translation>
    </message>
    <message>
        <source>The market value of a dollar of dividend.</source>
        <translation>一元股息的市场价值。</translation>
    </message>
    <message>
        <source>The value of a fully franked dollar: cash and its credit.</source>
        <translation>一元全额抵免股息的价值：现金及其抵免额。</translation>
    </message>
    <message>
        <source>R²</source>
        <translation>R²</translation>
    </message>
    <message>
        <source>The share of variation explained. It cannot be compared across models.</source>
        <translation>被解释的变异比例。不能在模型之间比较。</translation>
    </message>
    <message>
        <source>Events in the sample.</source>
        <translation>样本中的事件数。</translation>
    </message>
    <message>
        <source>Intercept</source>
        <translation>截距</translation>
    </message>
    <message>
        <source>Standard errors</source>
        <translation>标准误</translation>
    </message>
    <message>
        <source>firm</source>
        <translation>公司</translation>
    </message>
    <message>
        <source>WACC and revenue</source>
        <translation>WACC 与收入</translation>
    </message>
    <message>
        <source>Tax allowance, $m</source>
        <translation>税收补偿，百万元</translation>
    </message>
    <message>
        <source>Return on capital and tax, $m</source>
        <translation>资本回报与税，百万元</translation>
    </message>
    <message>
        <source>Difference from the first, $m</source>
        <translation>与第一项之差，百万元</translation>
    </message>
    <message>
        <source>Pre-tax WACC, nominal %</source>
        <translation>税前 WACC，名义 %</translation>
    </message>
    <message>
        <source>Pre-tax WACC, real %</source>
        <translation>税前 WACC，实际 %</translation>
    </message>
    <message>
        <source>Post-tax WACC, nominal %</source>
        <translation>税后 WACC，名义 %</translation>
    </message>
    <message>
        <source>Post-tax WACC, real %</source>
        <translation>税后 WACC，实际 %</translation>
    </message>
    <message>
        <source>Vanilla WACC, nominal %</source>
        <translation>普通 WACC，名义 %</translation>
    </message>
    <message>
        <source>Share of the equity return from credits</source>
        <translation>股权回报中来自抵免额的比例</translation>
    </message>
    <message>
        <source>Shortfall if the first gamma is true, $m</source>
        <translation>若第一个 gamma 为真的缺口，百万元</translation>
    </message>
    <message>
        <source>Equity value if the first gamma is true, $m</source>
        <translation>若第一个 gamma 为真的股权价值，百万元</translation>
    </message>
    <message>
        <source>Real pre-tax WACC, %</source>
        <translation>实际税前 WACC，%</translation>
    </message>
    <message>
        <source>All at their means</source>
        <translation>全部取均值</translation>
    </message>
    <message>
        <source>Which inputs matter</source>
        <translation>哪些输入重要</translation>
    </message>
    <message>
        <source>Each input goes from its 5th to its 95th percentile, with the others at their means.</source>
        <translation>每个输入从第 5 百分位变到第 95 百分位，其余取均值。</translation>
    </message>
    <message>
        <source>This scenario&apos;s gamma of %1 lies outside 0 to 1, so it is not priced.</source>
        <translation>本情景的 gamma 为 %1，不在 0 至 1 之间，因此不予计价。</translation>
    </message>
    <message>
        <source>Revenue $%1m</source>
        <translation>收入 %1 百万元</translation>
    </message>
    <message>
        <source>Between gammas of %1 and %2 lies $%3m a year</source>
        <translation>Gamma 取 %1 与 %2，每年相差 %3 百万元</translation>
    </message>
    <message>
        <source>Probability that the allowed rate is sufficient</source>
        <translation>准许回报率足够的概率</translation>
    </message>
    <message>
        <source>Mean, %</source>
        <translation>均值，%</translation>
    </message>
    <message>
        <source>SD, %</source>
        <translation>标准差，%</translation>
    </message>
    <message>
        <source>Minimum, %</source>
        <translation>最小值，%</translation>
    </message>
    <message>
        <source>%1th percentile, %</source>
        <translation>第 %1 百分位，%</translation>
    </message>
    <message>
        <source>Maximum, %</source>
        <translation>最大值，%</translation>
    </message>
    <message>
        <source>Allowed rate</source>
        <translation>准许回报率</translation>
    </message>
    <message>
        <source>75th percentile</source>
        <translation>第 75 百分位</translation>
    </message>
    <message>
        <source>The range of the cost of capital</source>
        <translation>资本成本的范围</translation>
    </message>
    <message>
        <source>Percentiles</source>
        <translation>百分位数</translation>
    </message>
    <message>
        <source>Review queue</source>
        <translation>复核队列</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Why it is here</source>
        <translation>入列原因</translation>
    </message>
    <message>
        <source>As imported</source>
        <translation>导入时</translation>
    </message>
    <message>
        <source>With corrections</source>
        <translation>更正后</translation>
    </message>
    <message>
        <source>With exclusions too</source>
        <translation>再加排除后</translation>
    </message>
    <message>
        <source>Effect of the review</source>
        <translation>复核的影响</translation>
    </message>
    <message>
        <source>Largest residuals</source>
        <translation>最大的残差</translation>
    </message>
    <message>
        <source>1 is full weight in the fit, and 0 none.</source>
        <translation>1 表示在拟合中权重完整，0 表示没有权重。</translation>
    </message>
    <message>
        <source>Gross dividend ÷ (%1)</source>
        <translation>含税股息 ÷（%1）</translation>
    </message>
    <message>
        <source>Drop ÷ (%1)</source>
        <translation>跌幅 ÷（%1）</translation>
    </message>
    <message>
        <source>Weight over ½</source>
        <translation>权重大于 ½</translation>
    </message>
    <message>
        <source>Under ½</source>
        <translation>小于 ½</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>%1
residual %2 scales, weight %3</source>
        <translation>%1
残差 %2 个尺度，权重 %3</translation>
    </message>
    <message>
        <source>Fit if fully franked</source>
        <translation>全额抵免时的拟合</translation>
    </message>
    <message>
        <source>%1 events are drawn, with all the extremes.</source>
        <translation>绘出 %1 个事件，含所有极端值。</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>正态</translation>
    </message>
    <message>
        <source>Drop against gross dividend</source>
        <translation>跌幅与含税股息</translation>
    </message>
    <message>
        <source>Normal quantile plot</source>
        <translation>正态分位数图</translation>
    </message>
    <message>
        <source>Fat tails bend away from the line.</source>
        <translation>厚尾会偏离直线。</translation>
    </message>
    <message>
        <source>Normal quantile</source>
        <translation>正态分位数</translation>
    </message>
    <message>
        <source>Baseline %1</source>
        <translation>基准 %1</translation>
    </message>
    <message>
        <source>%1 to %2: %3</source>
        <translation>%1 至 %2：%3</translation>
    </message>
    <message>
        <source>Package = %1</source>
        <translation>组合价值 = %1</translation>
    </message>
    <message>
        <source>The market value of a dollar of credit.</source>
        <translation>一元抵免额的市场价值。</translation>
    </message>
    <message>
        <source>Theta&apos;s standard error.</source>
        <translation>Theta 的标准误。</translation>
    </message>
    <message>
        <source>The lower end of theta&apos;s confidence interval.</source>
        <translation>Theta 置信区间的下端。</translation>
    </message>
    <message>
        <source>The upper end of theta&apos;s confidence interval.</source>
        <translation>Theta 置信区间的上端。</translation>
    </message>
    <message>
        <source>(not converged)</source>
        <translation>（未收敛）</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>已移除</translation>
    </message>
    <message>
        <source>Nothing removed</source>
        <translation>未移除任何事件</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>第 %1 步：%2</translation>
    </message>
    <message>
        <source>Events removed</source>
        <translation>移除的事件</translation>
    </message>
    <message>
        <source>Pairs of most influential events removed</source>
        <translation>移除的最有影响事件对数</translation>
    </message>
    <message>
        <source>Events removed, largest DFBETAS first</source>
        <translation>移除的事件数，DFBETAS 最大者优先</translation>
    </message>
    <message>
        <source>Events removed to lower theta</source>
        <translation>为降低 theta 而移除的事件数</translation>
    </message>
    <message>
        <source>Events removed to raise theta</source>
        <translation>为提高 theta 而移除的事件数</translation>
    </message>
    <message>
        <source>Value of a dollar</source>
        <translation>一元的价值</translation>
    </message>
    <message>
        <source>Removals needed</source>
        <translation>所需移除数</translation>
    </message>
    <message>
        <source>Theta before</source>
        <translation>之前的 theta</translation>
    </message>
    <message>
        <source>Theta after</source>
        <translation>之后的 theta</translation>
    </message>
    <message>
        <source>%1 crosses at removal %2, from %3 to %4.</source>
        <translation>%1 在第 %2 次移除时越过，从 %3 到 %4。</translation>
    </message>
    <message>
        <source>%1 has not crossed by removal %2, from %3 to %4.</source>
        <translation>%1 到第 %2 次移除仍未越过，从 %3 到 %4。</translation>
    </message>
    <message>
        <source>N = %1. %2 (scaled by %3). Each step is a fresh fit. The counts are upper bounds: fewer removals might do.</source>
        <translation>N = %1。%2（按%3缩放）。每一步都重新拟合。计数是上界：更少的移除也可能做到。</translation>
    </message>
    <message>
        <source>Removals that carry theta across %1</source>
        <translation>使 theta 越过 %1 的移除</translation>
    </message>
    <message>
        <source>Each event is charged to the first rule that removes it. Rules that are off are not listed.</source>
        <translation>每个事件计入最先剔除它的规则。已关闭的规则不列出。</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>剩余</translation>
    </message>
    <message>
        <source>All dividends</source>
        <translation>全部股息</translation>
    </message>
    <message>
        <source>not applied: no data</source>
        <translation>未应用：无数据</translation>
    </message>
    <message>
        <source>Final sample</source>
        <translation>最终样本</translation>
    </message>
    <message>
        <source>The drop-off ratio is the drop ÷ the dividend, and the price fall the drop ÷ the cum price.</source>
        <translation>除息跌幅比为跌幅 ÷ 股息，价格跌幅为跌幅 ÷ 含息价。</translation>
    </message>
    <message>
        <source>The drop is net of the market&apos;s move.</source>
        <translation>跌幅已剔除市场变动。</translation>
    </message>
    <message>
        <source>The drop is not adjusted for the market.</source>
        <translation>跌幅未剔除市场变动。</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>变量</translation>
    </message>
    <message>
        <source>Estimates by tuning constant</source>
        <translation>各调节常数下的估计</translation>
    </message>
    <message>
        <source>k</source>
        <translation>k</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>The fit at k = %1 did not converge.</source>
        <translation>k = %1 的拟合未收敛。</translation>
    </message>
    <message>
        <source>Theta by tuning constant</source>
        <translation>各调节常数下的 theta</translation>
    </message>
    <message>
        <source>A small k ignores more events; SAS uses 3.44 and R 4.685.</source>
        <translation>k 越小，忽略的事件越多；SAS 用 3.44，R 用 4.685。</translation>
    </message>
    <message>
        <source>Final tuning constant k</source>
        <translation>最终调节常数 k</translation>
    </message>
    <message>
        <source>A value is needed.</source>
        <translation>需要一个值。</translation>
    </message>
    <message>
        <source>Write a financial year, such as 2011-12.</source>
        <translation>请写财政年度，例如 2011-12。</translation>
    </message>
    <message>
        <source>Choose one of %1.</source>
        <translation>请从 %1 中选择。</translation>
    </message>
    <message>
        <source>Write a fraction from 0 to 1, or a percentage with its sign.</source>
        <translation>请写 0 至 1 的小数，或带百分号的百分数。</translation>
    </message>
    <message>
        <source>A tax rate must be at least 0 and below 100%.</source>
        <translation>税率须不小于 0 且低于 100%。</translation>
    </message>
    <message>
        <source>Write a number above zero.</source>
        <translation>请写大于零的数。</translation>
    </message>
    <message>
        <source>Write a number.</source>
        <translation>请写一个数。</translation>
    </message>
    <message>
        <source>%1, %2: %3</source>
        <translation>%1，%2：%3</translation>
    </message>
    <message>
        <source>%1, row %2, %3: %4</source>
        <translation>%1，第 %2 行，%3：%4</translation>
    </message>
    <message>
        <source>%1 must have from 1 to %2 rows.</source>
        <translation>%1 须有 1 至 %2 行。</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot;.</source>
        <translation>%1 没有“%2”列。</translation>
    </message>
    <message>
        <source>%1 has %2 rows, and this table takes %3.</source>
        <translation>%1 有 %2 行，而此表需要 %3 行。</translation>
    </message>
    <message>
        <source>%1 has no row &quot;%2&quot;.</source>
        <translation>%1 没有“%2”行。</translation>
    </message>
    <message>
        <source>There is no input &quot;%1&quot;. Did you mean %2?</source>
        <translation>没有输入“%1”。您是指 %2 吗？</translation>
    </message>
    <message>
        <source>There is no table &quot;%1&quot;. Did you mean %2?</source>
        <translation>没有表“%1”。您是指 %2 吗？</translation>
    </message>
    <message>
        <source>The table &quot;%1&quot; is empty. Add rows, or reset it to the published figures.</source>
        <translation>表“%1”为空。请添加行，或重置为发表的数字。</translation>
    </message>
    <message>
        <source>The dividend measure for %1 needs that year&apos;s net tax. Add it to the tax statistics.</source>
        <translation>%1 的股息法需要该年的净税额。请将其加入税务统计。</translation>
    </message>
    <message>
        <source>The window %1 to %2 needs tax statistics from %3 to %2. Change it in the table &quot;Windows&quot;.</source>
        <translation>窗口 %1 至 %2 需要 %3 至 %2 的税务统计。请在“窗口”表中修改。</translation>
    </message>
    <message>
        <source>The top 20 cannot have paid more tax than all public companies. Check the table &quot;Company types&quot;.</source>
        <translation>前 20 家缴的税不可能多于全部公众公司。请检查“公司类型”表。</translation>
    </message>
    <message>
        <source>No credits were distributed in the years of the redemptions. Check the tax statistics.</source>
        <translation>兑现所在的年份没有派发抵免额。请检查税务统计。</translation>
    </message>
    <message>
        <source>The first year needs the total of net tax since 1987-88.</source>
        <translation>第一年需要自 1987-88 年以来的净税额合计。</translation>
    </message>
    <message>
        <source>The years must follow one another: %1 should come here.</source>
        <translation>年份必须连续：此处应为 %1。</translation>
    </message>
    <message>
        <source>This is not last year&apos;s total plus this year&apos;s net tax. Leave it blank to have it added up.</source>
        <translation>这不等于上年合计加本年净税额。留空则自动累加。</translation>
    </message>
    <message>
        <source>The range is reversed: it ends before it starts.</source>
        <translation>范围颠倒：结束早于开始。</translation>
    </message>
    <message>
        <source>This year&apos;s adjusted net tax needs this item.</source>
        <translation>本年的调整后净税额需要此项。</translation>
    </message>
    <message>
        <source>The weights must sum to 1, and they sum to %1.</source>
        <translation>权重之和须为 1，现为 %1。</translation>
    </message>
    <message>
        <source>These figures imply that the firm paid no tax, so it has no rate.</source>
        <translation>这些数字意味着该公司未缴税，因此没有比率。</translation>
    </message>
    <message>
        <source>WACC inputs</source>
        <translation>WACC 输入</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>分配</translation>
    </message>
    <message>
        <source>Add later years at the end; their cumulative tax may be left blank.</source>
        <translation>请在末尾添加以后的年份；其累计税额可留空。</translation>
    </message>
    <message>
        <source>Franking balance</source>
        <translation>抵免账户余额</translation>
    </message>
    <message>
        <source>Cumulative net tax</source>
        <translation>累计净税额</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>窗口</translation>
    </message>
    <message>
        <source>First year of the window</source>
        <translation>窗口的第一年</translation>
    </message>
    <message>
        <source>Last year of the window</source>
        <translation>窗口的最后一年</translation>
    </message>
    <message>
        <source>R&amp;D offsets deducted within it</source>
        <translation>其间扣除的研发抵扣</translation>
    </message>
    <message>
        <source>First year of redemptions</source>
        <translation>兑现的第一年</translation>
    </message>
    <message>
        <source>Last year of redemptions</source>
        <translation>兑现的最后一年</translation>
    </message>
    <message>
        <source>Net tax items</source>
        <translation>净税额项目</translation>
    </message>
    <message>
        <source>Old net tax</source>
        <translation>旧口径净税额</translation>
    </message>
    <message>
        <source>Tax assessed</source>
        <translation>核定税额</translation>
    </message>
    <message>
        <source>Subtotal 2</source>
        <translation>小计 2</translation>
    </message>
    <message>
        <source>Foreign income</source>
        <translation>境外收入</translation>
    </message>
    <message>
        <source>Franking deficit</source>
        <translation>抵免赤字</translation>
    </message>
    <message>
        <source>R&amp;D</source>
        <translation>研发</translation>
    </message>
    <message>
        <source>Other refundable</source>
        <translation>其他可退还</translation>
    </message>
    <message>
        <source>Refundable</source>
        <translation>可退还</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>余额</translation>
    </message>
    <message>
        <source>Paid out</source>
        <translation>已派出</translation>
    </message>
    <message>
        <source>Received from companies</source>
        <translation>收自公司</translation>
    </message>
    <message>
        <source>Paid by life offices</source>
        <translation>寿险公司派出</translation>
    </message>
    <message>
        <source>Company types</source>
        <translation>公司类型</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Years covered</source>
        <translation>涵盖年数</translation>
    </message>
    <message>
        <source>Rise in franking balance</source>
        <translation>抵免账户余额的增加</translation>
    </message>
    <message>
        <source>Opening balance</source>
        <translation>期初余额</translation>
    </message>
    <message>
        <source>Closing balance</source>
        <translation>期末余额</translation>
    </message>
    <message>
        <source>Fully franked dividends</source>
        <translation>全额抵免股息</translation>
    </message>
    <message>
        <source>Foreign profits</source>
        <translation>境外利润</translation>
    </message>
    <message>
        <source>Share of profit paid out</source>
        <translation>利润的派发比例</translation>
    </message>
    <message>
        <source>Redemptions</source>
        <translation>兑现</translation>
    </message>
    <message>
        <source>Recipient</source>
        <translation>接受方</translation>
    </message>
    <message>
        <source>Credits redeemed</source>
        <translation>已兑现抵免额</translation>
    </message>
    <message>
        <source>Companies&apos; credits</source>
        <translation>公司的抵免额</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>金额</translation>
    </message>
    <message>
        <source>Your values</source>
        <translation>您的取值</translation>
    </message>
    <message>
        <source>Typed distribution rate</source>
        <translation>输入的分配率</translation>
    </message>
    <message>
        <source>Typed second factor</source>
        <translation>输入的第二因子</translation>
    </message>
    <message>
        <source>Share of equity owned by residents</source>
        <translation>居民持股比例</translation>
    </message>
    <message>
        <source>Value of a retained credit</source>
        <translation>留存抵免额的价值</translation>
    </message>
    <message>
        <source>Market studies</source>
        <translation>市场研究</translation>
    </message>
    <message>
        <source>Bounds inputs</source>
        <translation>界限的输入</translation>
    </message>
    <message>
        <source>Utilisation rate to test</source>
        <translation>待检验的利用率</translation>
    </message>
    <message>
        <source>Risk-free rate</source>
        <translation>无风险利率</translation>
    </message>
    <message>
        <source>Market risk premium</source>
        <translation>市场风险溢价</translation>
    </message>
    <message>
        <source>Equity beta</source>
        <translation>股权贝塔</translation>
    </message>
    <message>
        <source>Beta against the world</source>
        <translation>相对全球的贝塔</translation>
    </message>
    <message>
        <source>Dividend yield</source>
        <translation>股息率</translation>
    </message>
    <message>
        <source>Share of dividends franked</source>
        <translation>附带抵免的股息比例</translation>
    </message>
    <message>
        <source>SD of Australian returns</source>
        <translation>澳大利亚收益率的标准差</translation>
    </message>
    <message>
        <source>SD of world returns</source>
        <translation>全球收益率的标准差</translation>
    </message>
    <message>
        <source>How far the premium has integrated</source>
        <translation>溢价的一体化程度</translation>
    </message>
    <message>
        <source>Grid values</source>
        <translation>网格取值</translation>
    </message>
    <message>
        <source>Every combination of these columns is a cell of the grid.</source>
        <translation>这些列的每种组合都是网格的一个单元。</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>水平</translation>
    </message>
    <message>
        <source>Two investors</source>
        <translation>两类投资者</translation>
    </message>
    <message>
        <source>Domestic investors</source>
        <translation>国内投资者</translation>
    </message>
    <message>
        <source>Foreign investors</source>
        <translation>外国投资者</translation>
    </message>
    <message>
        <source>Alpha of domestic shares, before credits</source>
        <translation>国内股票不含抵免额的 alpha</translation>
    </message>
    <message>
        <source>The decision</source>
        <translation>裁定</translation>
    </message>
    <message>
        <source>Asset base, $m</source>
        <translation>资产基数，百万元</translation>
    </message>
    <message>
        <source>Allowed real pre-tax rate</source>
        <translation>准许的实际税前回报率</translation>
    </message>
    <message>
        <source>There is no example &quot;%1&quot;. Did you mean %2?</source>
        <translation>没有示例“%1”。您是指 %2 吗？</translation>
    </message>
    <message>
        <source>Theta cannot be divided by cash, whose estimate is not positive. Choose another second factor.</source>
        <translation>现金价值的估计不为正，不能用它除 theta。请另选第二因子。</translation>
    </message>
    <message>
        <source>Distribution rate %1 (%2); second factor %3 (%4).</source>
        <translation>分配率 %1（%2）；第二因子 %3（%4）。</translation>
    </message>
    <message>
        <source>This distribution needs a value here.</source>
        <translation>此分布在这里需要一个值。</translation>
    </message>
    <message>
        <source>The range is reversed: the high is below the low.</source>
        <translation>范围颠倒：上限低于下限。</translation>
    </message>
    <message>
        <source>These limits leave out nearly all of the distribution.</source>
        <translation>这些界限几乎排除了整个分布。</translation>
    </message>
    <message>
        <source>A truncated normal can keep the draws inside.</source>
        <translation>截断正态可使抽样保持在范围内。</translation>
    </message>
    <message>
        <source>Rates are fractions: write 0.06 or 6%, not 6.</source>
        <translation>比率以小数表示：请写 0.06 或 6%，不要写 6。</translation>
    </message>
    <message>
        <source>Real risk-free rate</source>
        <translation>实际无风险利率</translation>
    </message>
    <message>
        <source>Inflation</source>
        <translation>通货膨胀</translation>
    </message>
    <message>
        <source>Gearing</source>
        <translation>负债比率</translation>
    </message>
    <message>
        <source>Debt spread</source>
        <translation>债务利差</translation>
    </message>
    <message>
        <source>Hedging cost</source>
        <translation>对冲成本</translation>
    </message>
    <message>
        <source>Issuance cost</source>
        <translation>发行成本</translation>
    </message>
    <message>
        <source>The name or title of %1 does not give its %2.</source>
        <translation>%1 的名称或标题未给出其%2。</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot;. The nearest is &quot;%3&quot;.</source>
        <translation>%1 没有“%2”列。最接近的是“%3”。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; (#%2)</source>
        <translation>“%1”（#%2）</translation>
    </message>
    <message>
        <source>More than one column of %1 could be %2: %3.</source>
        <translation>%1 中不止一列可能是 %2：%3。</translation>
    </message>
    <message>
        <source>There is no header, so the columns were told by their values: %1.</source>
        <translation>没有表头，因此按数值判断各列：%1。</translation>
    </message>
    <message>
        <source>There is no %1 column, so it was taken from the file&apos;s name.</source>
        <translation>没有 %1 列，因此取自文件名。</translation>
    </message>
    <message>
        <source>There is no %1 column, so it was taken from the title above the table.</source>
        <translation>没有 %1 列，因此取自表格上方的标题。</translation>
    </message>
    <message>
        <source>No column of %1 is recognised as %2.</source>
        <translation>%1 中没有哪一列被识别为 %2。</translation>
    </message>
    <message>
        <source>Compiling events needs dividends, daily prices and an index. This one is missing: %1.</source>
        <translation>编制事件需要股息、每日价格和指数。缺少的是：%1。</translation>
    </message>
    <message>
        <source>Vendors: %1 dividends match, %2 are only the first&apos;s and %3 only the second&apos;s. Near misses: %4.</source>
        <translation>数据商：%1 笔股息一致，%2 笔只有第一家有，%3 笔只有第二家有。近似匹配：%4。</translation>
    </message>
    <message>
        <source>There is not enough memory to import these files. Close other programs, or import fewer rows.</source>
        <translation>内存不足，无法导入这些文件。请关闭其他程序，或减少导入的行数。</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 个文件</translation>
    </message>
    <message>
        <source>%1 has more than the limit of %2 events.</source>
        <translation>%1 超过了 %2 个事件的上限。</translation>
    </message>
    <message>
        <source>Several sheets of %1 could hold the table: %2.</source>
        <translation>%1 中有多个工作表可能包含该表：%2。</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; was read.</source>
        <translation>已读取工作表“%1”。</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 为空。</translation>
    </message>
    <message>
        <source>The text is not UTF-8, so it was read as Windows-1252. The option encoding changes that.</source>
        <translation>文本不是 UTF-8，因此按 Windows-1252 读取。可用 encoding 选项更改。</translation>
    </message>
    <message>
        <source>The %1 table has no import option &quot;%2&quot;. Did you mean %3?</source>
        <translation>%1 表没有导入选项“%2”。您是指 %3 吗？</translation>
    </message>
    <message>
        <source>header_row takes a row number, or 0 if there is no header.</source>
        <translation>header_row 接受行号，没有表头则为 0。</translation>
    </message>
    <message>
        <source>%1 is not a usable mapping. %2</source>
        <translation>%1 不是可用的映射。%2</translation>
    </message>
    <message>
        <source>Days listed twice with different values: %1, such as %2.</source>
        <translation>以不同数值列出两次的日期：%1 个，例如 %2。</translation>
    </message>
    <message>
        <source>%1 They were left out.</source>
        <translation>%1 已将其略去。</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Franking credit</source>
        <translation>股息抵免额</translation>
    </message>
    <message>
        <source>Gross dividend</source>
        <translation>含税股息</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>导入值</translation>
    </message>
    <message>
        <source>One row for each dividend, with its prices already joined on.</source>
        <translation>每笔股息一行，已附上其价格。</translation>
    </message>
    <message>
        <source>Dividends</source>
        <translation>股息</translation>
    </message>
    <message>
        <source>One row for each dividend: its ex-date, amount and franking.</source>
        <translation>每笔股息一行：除息日、金额和抵免比例。</translation>
    </message>
    <message>
        <source>Daily prices</source>
        <translation>每日价格</translation>
    </message>
    <message>
        <source>Closes not adjusted for dividends, from a year before the first ex-date.</source>
        <translation>未按股息复权的收盘价，从最早除息日前一年开始。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>收盘价</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>成交量</translation>
    </message>
    <message>
        <source>Adjusted close</source>
        <translation>复权收盘价</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>指数</translation>
    </message>
    <message>
        <source>The market index&apos;s daily level. Its dates are the trading calendar.</source>
        <translation>市场指数的每日点位。其日期即交易日历。</translation>
    </message>
    <message>
        <source>Market caps</source>
        <translation>市值</translation>
    </message>
    <message>
        <source>Each firm&apos;s market value, at least fortnightly, for the size rule and FGLS.</source>
        <translation>各公司的市场价值，至少每两周一次，用于规模规则和 FGLS。</translation>
    </message>
    <message>
        <source>Capital changes</source>
        <translation>股本变动</translation>
    </message>
    <message>
        <source>The dates of splits, bonus issues and rights issues.</source>
        <translation>拆股、送股和配股的日期。</translation>
    </message>
    <message>
        <source>The dates of announcements. Without a price-sensitive column, all count.</source>
        <translation>公告的日期。若没有价格敏感列，则全部计入。</translation>
    </message>
    <message>
        <source>Price-sensitive</source>
        <translation>价格敏感</translation>
    </message>
    <message>
        <source>Exchange rates</source>
        <translation>汇率</translation>
    </message>
    <message>
        <source>Daily rates, for dividends declared in other currencies.</source>
        <translation>每日汇率，用于以其他币种宣派的股息。</translation>
    </message>
    <message>
        <source>Second vendor&apos;s dividends</source>
        <translation>第二家数据商的股息</translation>
    </message>
    <message>
        <source>The same dividends from another vendor, to be reconciled with the first.</source>
        <translation>另一家数据商的同一批股息，用于与第一家核对。</translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation>更正</translation>
    </message>
    <message>
        <source>Confirmations, corrections and exclusions, each with its reason.</source>
        <translation>确认、更正和排除，各附理由。</translation>
    </message>
    <message>
        <source>dollars</source>
        <translation>元</translation>
    </message>
    <message>
        <source>cents</source>
        <translation>分</translation>
    </message>
    <message>
        <source>per cent</source>
        <translation>百分数</translation>
    </message>
    <message>
        <source>a fraction</source>
        <translation>小数</translation>
    </message>
    <message>
        <source>shares</source>
        <translation>股</translation>
    </message>
    <message>
        <source>hundreds</source>
        <translation>百</translation>
    </message>
    <message>
        <source>thousands</source>
        <translation>千</translation>
    </message>
    <message>
        <source>millions</source>
        <translation>百万</translation>
    </message>
    <message>
        <source>billions</source>
        <translation>十亿</translation>
    </message>
    <message>
        <source>A$ for one unit</source>
        <translation>一单位兑澳元</translation>
    </message>
    <message>
        <source>units for A$1</source>
        <translation>一澳元兑外币</translation>
    </message>
    <message>
        <source>%1 The option %2 changes that.</source>
        <translation>%1 可用 %2 选项更改。</translation>
    </message>
    <message>
        <source>Some dates have the day first (%1) and some the month (%2).</source>
        <translation>有些日期日在前（%1），有些月在前（%2）。</translation>
    </message>
    <message>
        <source>Dates such as %1 can be read more than one way, and with the day first some fall at weekends.</source>
        <translation>%1 这样的日期不止一种读法，若日在前则有些落在周末。</translation>
    </message>
    <message>
        <source>Nothing shows the order of dates such as %1, so the day was taken to come first.</source>
        <translation>无从判断 %1 这样的日期的顺序，因此按日在前处理。</translation>
    </message>
    <message>
        <source>Dates such as %1 may have the month or the year first.</source>
        <translation>%1 这样的日期可能是月在前，也可能是年在前。</translation>
    </message>
    <message>
        <source>In %1, &quot;%2&quot; may have a decimal mark or a thousands mark.</source>
        <translation>在 %1 中，“%2”里的可能是小数点，也可能是千位分隔符。</translation>
    </message>
    <message>
        <source>A typical dividend is %1, which may be dollars or cents.</source>
        <translation>典型的股息为 %1，单位可能是元或分。</translation>
    </message>
    <message>
        <source>An exchange rate can be quoted either way round.</source>
        <translation>汇率可以有两种标价方向。</translation>
    </message>
    <message>
        <source>%1 is small for dollars. If it is in thousands or millions, set the option %2.</source>
        <translation>%1 若以元计则偏小。如果单位是千或百万，请设置 %2 选项。</translation>
    </message>
    <message>
        <source>By its size, %1 was read as %2.</source>
        <translation>根据其大小，%1 按%2读取。</translation>
    </message>
    <message>
        <source>Franking is often blank and never 0, so a blank may mean unfranked or unknown.</source>
        <translation>抵免比例常为空白且从不为 0，因此空白可能表示无抵免或未知。</translation>
    </message>
    <message>
        <source>is not a ticker</source>
        <translation>不是股票代码</translation>
    </message>
    <message>
        <source>is not a date, in this column&apos;s order</source>
        <translation>按本列的顺序不是日期</translation>
    </message>
    <message>
        <source>is not 1 or 0, or yes or no</source>
        <translation>不是 1 或 0，也不是 yes 或 no</translation>
    </message>
    <message>
        <source>is not one of %1</source>
        <translation>不是 %1 之一</translation>
    </message>
    <message>
        <source>is not a three-letter currency code</source>
        <translation>不是三个字母的币种代码</translation>
    </message>
    <message>
        <source>is not a tax rate from 0 to below 100%</source>
        <translation>不是 0 至 100%（不含）的税率</translation>
    </message>
    <message>
        <source>is not a number in this column&apos;s form and unit</source>
        <translation>不是符合本列形式和单位的数</translation>
    </message>
    <message>
        <source>is not a row of data</source>
        <translation>不是数据行</translation>
    </message>
    <message>
        <source>lies beyond the last heading; a separator inside a value may have shifted the row</source>
        <translation>位于最后一个表头之外；值中的分隔符可能使该行错位</translation>
    </message>
    <message>
        <source>ends the file in the middle of a row, so the file may be cut short</source>
        <translation>使文件在一行中间结束，文件可能被截断</translation>
    </message>
    <message>
        <source>(fixed value)</source>
        <translation>（固定值）</translation>
    </message>
    <message>
        <source>%1, row %2, column %3: &quot;%4&quot; %5.</source>
        <translation>%1，第 %2 行，%3 列：“%4”%5。</translation>
    </message>
    <message>
        <source>Rows: %1 read, %2 kept, %3 reported.</source>
        <translation>行数：读取 %1，保留 %2，报告 %3。</translation>
    </message>
    <message>
        <source>%1 Settle it with --import %2</source>
        <translation>%1 请用 --import %2 确定</translation>
    </message>
    <message>
        <source>÷ dividend</source>
        <translation>÷ 股息</translation>
    </message>
    <message>
        <source>÷ price</source>
        <translation>÷ 价格</translation>
    </message>
    <message>
        <source>market</source>
        <translation>市场</translation>
    </message>
    <message>
        <source>weighted</source>
        <translation>加权</translation>
    </message>
    <message>
        <source>Resampling needs a sample with volatilities. Draw from the published figures instead.</source>
        <translation>重抽样需要带有波动率的样本。请改从发表的数字抽取。</translation>
    </message>
    <message>
        <source>These samples give no theta: they are too small, or their franking never varies. Change the market.</source>
        <translation>这些样本得不出 theta：它们太小，或抵免比例没有变化。请修改市场设定。</translation>
    </message>
    <message>
        <source>Method %1</source>
        <translation>方法 %1</translation>
    </message>
    <message>
        <source>True cash</source>
        <translation>真实现金价值</translation>
    </message>
    <message>
        <source>The planted value of a dollar of dividend. Bellamy and Gray plant 1.</source>
        <translation>一元股息的预设价值。Bellamy 和 Gray 设为 1。</translation>
    </message>
    <message>
        <source>True theta</source>
        <translation>真实 theta</translation>
    </message>
    <message>
        <source>The planted value of a dollar of credit. Bellamy and Gray plant 0.</source>
        <translation>一元抵免额的预设价值。Bellamy 和 Gray 设为 0。</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>噪声</translation>
    </message>
    <message>
        <source>Multiplies each share&apos;s daily volatility.</source>
        <translation>乘在每只股票的日波动率上。</translation>
    </message>
    <message>
        <source>Tails</source>
        <translation>尾部</translation>
    </message>
    <message>
        <source>The degrees of freedom of Student-t noise: 3 is very fat-tailed. Below 3 the noise is normal.</source>
        <translation>t 分布噪声的自由度：3 表示尾部很厚。小于 3 则为正态噪声。</translation>
    </message>
    <message>
        <source>Franked %</source>
        <translation>抵免 %</translation>
    </message>
    <message>
        <source>The share of invented events that are fully franked; the rest are unfranked.</source>
        <translation>虚构事件中全额抵免的比例；其余无抵免。</translation>
    </message>
    <message>
        <source>Trading %</source>
        <translation>成交 %</translation>
    </message>
    <message>
        <source>The chance that a share trades on a given day. Gaps add noise to the drop.</source>
        <translation>某只股票在某一天有成交的概率。间断会增加跌幅的噪声。</translation>
    </message>
    <message>
        <source>Tick (cents)</source>
        <translation>报价单位（分）</translation>
    </message>
    <message>
        <source>Prices are rounded to this; 0 is off. Bellamy and Gray round to 1 cent.</source>
        <translation>价格舍入到此单位；0 为关闭。Bellamy 和 Gray 舍入到 1 分。</translation>
    </message>
    <message>
        <source>The size of each sample before the screens.</source>
        <translation>筛选前每个样本的大小。</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>样本数</translation>
    </message>
    <message>
        <source>How many samples to simulate and estimate.</source>
        <translation>模拟并估计多少个样本。</translation>
    </message>
    <message>
        <source>Draw from</source>
        <translation>抽取自</translation>
    </message>
    <message>
        <source>Bellamy and Gray</source>
        <translation>Bellamy 和 Gray</translation>
    </message>
    <message>
        <source>my sample</source>
        <translation>我的样本</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>first three</source>
        <translation>前三项</translation>
    </message>
    <message>
        <source>all five</source>
        <translation>全部五项</translation>
    </message>
    <message>
        <source>Cloud</source>
        <translation>点云</translation>
    </message>
    <message>
        <source>Theta&apos;s standard error</source>
        <translation>Theta 的标准误</translation>
    </message>
    <message>
        <source>%1 is damaged and cannot be opened (%2). Use an earlier copy.</source>
        <translation>%1 已损坏，无法打开（%2）。请使用较早的副本。</translation>
    </message>
    <message>
        <source>the current scenario is locked, so nothing can be excluded from it</source>
        <translation>当前情景已锁定，不能从中排除任何内容</translation>
    </message>
    <message>
        <source>%1 is not a scenario that this version can read.</source>
        <translation>%1 不是此版本能读取的情景。</translation>
    </message>
    <message>
        <source>%1, row %2: %3.</source>
        <translation>%1，第 %2 行：%3。</translation>
    </message>
    <message>
        <source>Base case</source>
        <translation>基础情景</translation>
    </message>
    <message>
        <source>Withdrawn: %1</source>
        <translation>已撤回：%1</translation>
    </message>
    <message>
        <source>There is no scenario &quot;%1&quot;. Did you mean &quot;%2&quot;?</source>
        <translation>没有情景“%1”。您是指“%2”吗？</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>情景</translation>
    </message>
    <message>
        <source>A scenario needs a name that no other has.</source>
        <translation>情景的名称不能与其他情景相同。</translation>
    </message>
    <message>
        <source>A project needs at least one scenario.</source>
        <translation>项目至少需要一个情景。</translation>
    </message>
    <message>
        <source>%1 is not a Gamma Workbench project.</source>
        <translation>%1 不是 Gamma Workbench 项目。</translation>
    </message>
    <message>
        <source>%1 is in project format %2, saved by Gamma Workbench %3. This is version %4, which reads formats up to %5. Install the newer version.</source>
        <translation>%1 的项目格式为 %2，由 Gamma Workbench %3 保存。当前版本为 %4，最高能读取格式 %5。请安装较新的版本。</translation>
    </message>
    <message>
        <source>its structure is broken</source>
        <translation>其结构已损坏</translation>
    </message>
    <message>
        <source>%1 has been altered or damaged since it was saved: its table &quot;%2&quot; does not match its checksum. Use an earlier copy.</source>
        <translation>%1 在保存后被改动或损坏：其表“%2”与校验和不符。请使用较早的副本。</translation>
    </message>
    <message>
        <source>%1 holds something that this version does not know, so a newer one may have saved it. %2</source>
        <translation>%1 含有此版本不认识的内容，可能由较新的版本保存。%2</translation>
    </message>
    <message>
        <source>%1 is damaged, or is not a Gamma Workbench project.</source>
        <translation>%1 已损坏，或不是 Gamma Workbench 项目。</translation>
    </message>
    <message>
        <source>%1 is open in another window or program. Close it there, or save this work under another name.</source>
        <translation>%1 已在另一个窗口或程序中打开。请在那里关闭它，或用其他名称保存当前工作。</translation>
    </message>
    <message>
        <source>N %1, cash %2, theta %3 (error %4), package %5</source>
        <translation>N %1，现金 %2，theta %3（标准误 %4），组合价值 %5</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no stored result.</source>
        <translation>“%1”没有存储的结果。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was saved by version %2 with %3. Version %4 gives %5.</source>
        <translation>“%1”由版本 %2 保存，结果为 %3。版本 %4 得出 %5。</translation>
    </message>
    <message>
        <source>%1, row %2: a quotation mark is opened and not closed.</source>
        <translation>%1，第 %2 行：引号没有闭合。</translation>
    </message>
    <message>
        <source>%1 is a web page or XML, not a table file. Open it in a spreadsheet and save it as xlsx or CSV.</source>
        <translation>%1 是网页或 XML，不是表格文件。请用电子表格打开并另存为 xlsx 或 CSV。</translation>
    </message>
    <message>
        <source>%1 has no worksheets.</source>
        <translation>%1 没有工作表。</translation>
    </message>
    <message>
        <source>%1 has no sheet &quot;%2&quot;. Its sheets are: %3.</source>
        <translation>%1 没有工作表“%2”。其工作表有：%3。</translation>
    </message>
    <message>
        <source>%1 unpacks to more than the limit of %2 GiB. Split it into several files.</source>
        <translation>%1 解压后超过 %2 GiB 的上限。请拆分为多个文件。</translation>
    </message>
    <message>
        <source>%1 unpacks to more than %2 times its size, which is the limit. If it is a real table, unpack it first.</source>
        <translation>%1 解压后超过其大小的 %2 倍，这是上限。如果它确是表格，请先解压。</translation>
    </message>
    <message>
        <source>%1, row %2: more than the limit of %3 columns.</source>
        <translation>%1，第 %2 行：超过 %3 列的上限。</translation>
    </message>
    <message>
        <source>%1, row %2: a cell is longer than the limit of %3 KiB, or the row than %4 MiB. A quotation mark may be unclosed.</source>
        <translation>%1，第 %2 行：某个单元格超过 %3 KiB 的上限，或该行超过 %4 MiB。可能有引号没有闭合。</translation>
    </message>
    <message>
        <source>%1 is a pipe or a device, and an import reads its input twice. Save it as a file first.</source>
        <translation>%1 是管道或设备，而导入要读取两遍。请先保存为文件。</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 GiB. Split it into several files.</source>
        <translation>%1 超过 %2 GiB 的上限。请拆分为多个文件。</translation>
    </message>
    <message>
        <source>The folder %1 holds no table files.</source>
        <translation>文件夹 %1 中没有表格文件。</translation>
    </message>
    <message>
        <source>%1 is a damaged or incomplete gzip file. Fetch it again.</source>
        <translation>%1 是损坏或不完整的 gzip 文件。请重新获取。</translation>
    </message>
    <message>
        <source>The encoding &quot;%1&quot; is not known. Try UTF-8, UTF-16 or windows-1252.</source>
        <translation>不认识编码“%1”。请尝试 UTF-8、UTF-16 或 windows-1252。</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MiB for xls. Save it as xlsx or CSV.</source>
        <translation>%1 超过 xls 的 %2 MiB 上限。请另存为 xlsx 或 CSV。</translation>
    </message>
    <message>
        <source>%1 is damaged, has a password, or is not a workbook. Open it in a spreadsheet and save it as xlsx.</source>
        <translation>%1 已损坏、设有密码或不是工作簿。请用电子表格打开并另存为 xlsx。</translation>
    </message>
    <message>
        <source>%1 is an archive but not an xlsx workbook. Unpack it, or save it as xlsx or CSV.</source>
        <translation>%1 是压缩包，但不是 xlsx 工作簿。请解压，或另存为 xlsx 或 CSV。</translation>
    </message>
    <message>
        <source>%1 is a damaged workbook. Open it in a spreadsheet and save it again.</source>
        <translation>%1 是损坏的工作簿。请用电子表格打开并重新保存。</translation>
    </message>
    <message>
        <source>%1 holds more text than the limit of %2 MiB. Save the sheet as CSV.</source>
        <translation>%1 的文本超过 %2 MiB 的上限。请将工作表另存为 CSV。</translation>
    </message>
    <message>
        <source>The archive could not be built.</source>
        <translation>无法生成压缩包。</translation>
    </message>
    <message>
        <source>%1 is damaged or incomplete. Fetch or save it again.</source>
        <translation>%1 已损坏或不完整。请重新获取或保存。</translation>
    </message>
    <message>
        <source>A part of %1 is larger than the limit of %2 MiB.</source>
        <translation>%1 的某一部分超过 %2 MiB 的上限。</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Figure, at its printed size</source>
        <translation>图，按打印尺寸</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>As PDF or SVG, which are vectors with real text, or as PNG.</source>
        <translation>保存为 PDF 或 SVG（含真实文字的矢量图），或 PNG。</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Puts it on the clipboard, for Word.</source>
        <translation>放到剪贴板，供 Word 使用。</translation>
    </message>
    <message>
        <source>Save its numbers…</source>
        <translation>保存其数据…</translation>
    </message>
    <message>
        <source>Every point of the figure, as a table.</source>
        <translation>图中的每个点，以表格形式。</translation>
    </message>
    <message>
        <source>Closes this window.</source>
        <translation>关闭此窗口。</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>What the exhibit is called.</source>
        <translation>图表的名称。</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Where the axis starts.</source>
        <translation>坐标轴的起点。</translation>
    </message>
    <message>
        <source>Where the axis ends.</source>
        <translation>坐标轴的终点。</translation>
    </message>
    <message>
        <source>Reference line</source>
        <translation>参考线</translation>
    </message>
    <message>
        <source>Moves the dashed line, or adds one.</source>
        <translation>移动虚线，或添加一条。</translation>
    </message>
    <message>
        <source>Untick to leave the reference line out.</source>
        <translation>取消勾选则不画参考线。</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>In millimetres</source>
        <translation>单位为毫米</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>PNG resolution</source>
        <translation>PNG 分辨率</translation>
    </message>
    <message>
        <source>Dots an inch. Print needs 300 or more.</source>
        <translation>每英寸点数。印刷需要 300 或以上。</translation>
    </message>
    <message>
        <source>Size, mm</source>
        <translation>尺寸，毫米</translation>
    </message>
    <message>
        <source>House style</source>
        <translation>统一样式</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>字体</translation>
    </message>
    <message>
        <source>For figures and reports.</source>
        <translation>用于图和报告。</translation>
    </message>
    <message>
        <source>Type size</source>
        <translation>字号</translation>
    </message>
    <message>
        <source>In points, as printed.</source>
        <translation>单位为磅，按打印尺寸。</translation>
    </message>
    <message>
        <source>Greyscale</source>
        <translation>灰度</translation>
    </message>
    <message>
        <source>For reports that will be photocopied. Markers still tell the series apart.</source>
        <translation>用于要复印的报告。各系列仍可凭标记区分。</translation>
    </message>
    <message>
        <source>Colour %1</source>
        <translation>颜色 %1</translation>
    </message>
    <message>
        <source>Changes one series colour.</source>
        <translation>更改一个系列的颜色。</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>What you found, and where. It goes in the audit log and the report.</source>
        <translation>您查到了什么，出处何在。它会写入审计日志和报告。</translation>
    </message>
    <message>
        <source>Confirm %1</source>
        <translation>确认 %1</translation>
    </message>
    <message>
        <source>Correct %1</source>
        <translation>更正 %1</translation>
    </message>
    <message>
        <source>The imported value is kept, and the correction applies to every scenario that uses corrections.</source>
        <translation>导入值会保留，更正适用于所有使用更正的情景。</translation>
    </message>
    <message>
        <source>Which value is wrong.</source>
        <translation>哪个值有误。</translation>
    </message>
    <message>
        <source>The value in the file.</source>
        <translation>文件中的值。</translation>
    </message>
    <message>
        <source>That is the imported value. Use Confirm if it is right, or Restore to withdraw a correction.</source>
        <translation>这就是导入值。若它正确请用“确认”，要撤回更正请用“恢复”。</translation>
    </message>
    <message>
        <source>Exclude %1</source>
        <translation>排除 %1</translation>
    </message>
    <message>
        <source>Exclude every event of %1</source>
        <translation>排除 %1 的所有事件</translation>
    </message>
    <message>
        <source>Leaves out the whole firm.</source>
        <translation>略去整家公司。</translation>
    </message>
    <message>
        <source>Restore %1</source>
        <translation>恢复 %1</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>Getting started</source>
        <translation>入门</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>术语表</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Validation</source>
        <translation>验证</translation>
    </message>
    <message>
        <source>Command line</source>
        <translation>命令行</translation>
    </message>
    <message>
        <source>Project format</source>
        <translation>项目格式</translation>
    </message>
    <message>
        <source>Performance</source>
        <translation>性能</translation>
    </message>
    <message>
        <source>Architecture</source>
        <translation>架构</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Press Enter to find the next match on this page.</source>
        <translation>按回车键查找本页的下一处匹配。</translation>
    </message>
    <message>
        <source>An event stays only if it meets every condition. Untick one to remove it, or fill in a new one.</source>
        <translation>事件须满足所有条件才会保留。取消勾选可删除条件，也可填写新条件。</translation>
    </message>
    <message>
        <source>What to test.</source>
        <translation>要检验的内容。</translation>
    </message>
    <message>
        <source>Every combination of the ticked values is fitted. A setting with none ticked stays as the scenario has it.</source>
        <translation>勾选值的每种组合都会拟合。未勾选任何值的设置保持情景中的取值。</translation>
    </message>
    <message>
        <source>Write the report</source>
        <translation>生成报告</translation>
    </message>
    <message>
        <source>The folder receives report.pdf, report.docx, tables.xlsx, the figures and replication.zip, in place of any of those names.</source>
        <translation>该文件夹将写入 report.pdf、report.docx、tables.xlsx、各图和 replication.zip，并替换同名文件。</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>文件夹</translation>
    </message>
    <message>
        <source>It is made if it does not exist.</source>
        <translation>不存在则会创建。</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>选择文件夹</translation>
    </message>
    <message>
        <source>only the pinned exhibits</source>
        <translation>仅固定的图表</translation>
    </message>
    <message>
        <source>Purpose</source>
        <translation>用途</translation>
    </message>
    <message>
        <source>Optional. It goes in the audit log.</source>
        <translation>可选。它会写入审计日志。</translation>
    </message>
    <message>
        <source>Put the events in the replication bundle</source>
        <translation>将事件放入复现包</translation>
    </message>
    <message>
        <source>Untick this if the data&apos;s licence forbids passing them on. Their hashes stay.</source>
        <translation>若数据许可禁止转交，请取消勾选。其哈希值仍会保留。</translation>
    </message>
    <message>
        <source>What you have</source>
        <translation>您现有的数据</translation>
    </message>
    <message>
        <source>An events table has prices joined on to each dividend. If yours are in separate files, compile them.</source>
        <translation>事件表已将价格附在每笔股息上。如果您的数据分在多个文件中，请编制它们。</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Reads the files and opens the events.</source>
        <translation>读取文件并打开事件。</translation>
    </message>
    <message>
        <source>One events table</source>
        <translation>一张事件表</translation>
    </message>
    <message>
        <source>Source tables to compile</source>
        <translation>待编制的源表</translation>
    </message>
    <message>
        <source>needed</source>
        <translation>必需</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>可选</translation>
    </message>
    <message>
        <source>reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>needs attention</source>
        <translation>需要处理</translation>
    </message>
    <message>
        <source>ready</source>
        <translation>就绪</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>Which sheet of the workbook holds the table.</source>
        <translation>该表位于工作簿的哪个工作表。</translation>
    </message>
    <message>
        <source>Header row</source>
        <translation>表头行</translation>
    </message>
    <message>
        <source>The row with the columns&apos; names. Rows above it are ignored.</source>
        <translation>列名所在的行。其上各行被忽略。</translation>
    </message>
    <message>
        <source>Choose its column. You can also type A|B for the first of two that has a value, or =VALUE for a constant.</source>
        <translation>选择它的列。也可输入 A|B 表示取两者中先有值的，或输入 =值 表示常量。</translation>
    </message>
    <message>
        <source>%1: unit</source>
        <translation>%1：单位</translation>
    </message>
    <message>
        <source>What the column&apos;s numbers are in.</source>
        <translation>该列数字的单位。</translation>
    </message>
    <message>
        <source>Blank franking</source>
        <translation>空白抵免比例</translation>
    </message>
    <message>
        <source>Some sources leave the franking of an unfranked dividend blank.</source>
        <translation>有些来源把无抵免股息的抵免比例留空。</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>日期顺序</translation>
    </message>
    <message>
        <source>How to read dates such as 6/10/09.</source>
        <translation>如何读取 6/10/09 这样的日期。</translation>
    </message>
    <message>
        <source>Dates are near</source>
        <translation>日期邻近</translation>
    </message>
    <message>
        <source>Day numbers from</source>
        <translation>序列号起点</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>小数点</translation>
    </message>
    <message>
        <source>Whether a half is written 0.5 or 0,5.</source>
        <translation>二分之一写作 0.5 还是 0,5。</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>分隔符</translation>
    </message>
    <message>
        <source>What stands between the cells of a text file.</source>
        <translation>文本文件中单元格之间的符号。</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>Change this if accents or symbols look wrong in the preview.</source>
        <translation>若预览中的重音或符号显示有误，请更改此项。</translation>
    </message>
    <message>
        <source>choose…</source>
        <translation>请选择…</translation>
    </message>
    <message>
        <source>%1 (auto)</source>
        <translation>%1（自动）</translation>
    </message>
    <message>
        <source>the file&apos;s name</source>
        <translation>文件名</translation>
    </message>
    <message>
        <source>the title above the table</source>
        <translation>表格上方的标题</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>unfranked</source>
        <translation>无抵免</translation>
    </message>
    <message>
        <source>day, month, year</source>
        <translation>日、月、年</translation>
    </message>
    <message>
        <source>month, day, year</source>
        <translation>月、日、年</translation>
    </message>
    <message>
        <source>year, month, day</source>
        <translation>年、月、日</translation>
    </message>
    <message>
        <source>point</source>
        <translation>句点</translation>
    </message>
    <message>
        <source>comma</source>
        <translation>逗号</translation>
    </message>
    <message>
        <source>semicolon</source>
        <translation>分号</translation>
    </message>
    <message>
        <source>tab</source>
        <translation>制表符</translation>
    </message>
    <message>
        <source>space</source>
        <translation>空格</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Choose one to go to its cell or its option.</source>
        <translation>选择一项可转到其单元格或选项。</translation>
    </message>
    <message>
        <source>Leave out bad rows</source>
        <translation>略去有问题的行</translation>
    </message>
    <message>
        <source>Imports the rest. The rows left out are reported with the data.</source>
        <translation>导入其余各行。略去的行会随数据一并报告。</translation>
    </message>
    <message>
        <source>Cancelled. Change an option, or add the files again, to read them.</source>
        <translation>已取消。更改选项或重新添加文件即可读取。</translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation>添加文件…</translation>
    </message>
    <message>
        <source>Add a folder…</source>
        <translation>添加文件夹…</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Takes a table copied from a spreadsheet.</source>
        <translation>接收从电子表格复制的表。</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>Removes this table&apos;s files and options.</source>
        <translation>移除此表的文件和选项。</translation>
    </message>
    <message>
        <source>Load mapping…</source>
        <translation>载入映射…</translation>
    </message>
    <message>
        <source>Reads these files as you read others like them.</source>
        <translation>按您读取同类文件的方式读取这些文件。</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>正在打开</translation>
    </message>
    <message>
        <source>%1 is a mapping for another table: %2.</source>
        <translation>%1 是另一张表的映射：%2。</translation>
    </message>
    <message>
        <source>Save mapping…</source>
        <translation>保存映射…</translation>
    </message>
    <message>
        <source>Saves these options, for next time or for gamma-cli --mapping.</source>
        <translation>保存这些选项，供下次或 gamma-cli --mapping 使用。</translation>
    </message>
    <message>
        <source>Blank template…</source>
        <translation>空白模板…</translation>
    </message>
    <message>
        <source>Saves an empty table with the usual headings.</source>
        <translation>保存一张带常用表头的空表。</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>正在保存</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>Add its files, or drop them here.</source>
        <translation>请添加其文件，或拖放到此处。</translation>
    </message>
    <message>
        <source>Choose under &quot;%1&quot;, on the left.</source>
        <translation>请在左侧的“%1”下选择。</translation>
    </message>
    <message>
        <source>Words to find in the ticker, the date, the rule or any text column, such as &quot;BHP 2013&quot;.</source>
        <translation>在代码、日期、规则或任何文本列中查找的词，例如“BHP 2013”。</translation>
    </message>
    <message>
        <source>Only the sample</source>
        <translation>仅样本</translation>
    </message>
    <message>
        <source>Hides the events that a rule removed.</source>
        <translation>隐藏被规则剔除的事件。</translation>
    </message>
    <message>
        <source>Click a heading to sort, or press Ctrl+Space to sort by the current column.</source>
        <translation>单击表头排序，或按 Ctrl+Space 按当前列排序。</translation>
    </message>
    <message>
        <source>%1 of %2 events</source>
        <translation>%2 个事件中的 %1 个</translation>
    </message>
    <message>
        <source>Copy the events shown</source>
        <translation>复制所示事件</translation>
    </message>
    <message>
        <source>Save the events shown…</source>
        <translation>保存所示事件…</translation>
    </message>
    <message>
        <source>Save all as an events file…</source>
        <translation>全部另存为事件文件…</translation>
    </message>
    <message>
        <source>Pinned exhibits</source>
        <translation>固定的图表</translation>
    </message>
    <message>
        <source>The exhibit</source>
        <translation>该图表</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>上移</translation>
    </message>
    <message>
        <source>Moves it earlier. The numbers follow.</source>
        <translation>将其前移。编号随之更新。</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>下移</translation>
    </message>
    <message>
        <source>Moves it later. The numbers follow.</source>
        <translation>将其后移。编号随之更新。</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>编辑…</translation>
    </message>
    <message>
        <source>Changes its title and caption, and a figure&apos;s axes and size.</source>
        <translation>更改其标题和说明，以及图的坐标轴和尺寸。</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>更新</translation>
    </message>
    <message>
        <source>Makes it again from today&apos;s data and its scenario as that now stands.</source>
        <translation>按现在的数据及其情景的现状重新生成。</translation>
    </message>
    <message>
        <source>Takes it off the list.</source>
        <translation>从列表中去掉它。</translation>
    </message>
    <message>
        <source>Write the report…</source>
        <translation>生成报告…</translation>
    </message>
    <message>
        <source>Writes PDF and Word reports, every table and figure, and a replication bundle.</source>
        <translation>生成 PDF 和 Word 报告、所有表和图，以及复现包。</translation>
    </message>
    <message>
        <source>up to date</source>
        <translation>最新</translation>
    </message>
    <message>
        <source>Nothing is pinned yet. On any page, choose Export, then a figure or table, then Pin.
The standard report needs no pinning.</source>
        <translation>还没有固定任何图表。在任一页面选择“导出”，再选图或表，然后选“固定”。
标准报告无需固定。</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>调整顺序</translation>
    </message>
    <message>
        <source>Edit exhibit</source>
        <translation>编辑图表</translation>
    </message>
    <message>
        <source>Preview, edit and save…</source>
        <translation>预览、编辑并保存…</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Right.</source>
        <translation>正确。</translation>
    </message>
    <message>
        <source>Not quite.</source>
        <translation>不太对。</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Save, copy or pin this page&apos;s figures and tables.</source>
        <translation>保存、复制或固定本页的图和表。</translation>
    </message>
    <message>
        <source>Confirm…</source>
        <translation>确认…</translation>
    </message>
    <message>
        <source>Records that you checked this event and found it right.</source>
        <translation>记录您已核查此事件且无误。</translation>
    </message>
    <message>
        <source>Correct…</source>
        <translation>更正…</translation>
    </message>
    <message>
        <source>Lays a corrected value over the imported one, which is kept.</source>
        <translation>在导入值之上叠加更正值，导入值仍保留。</translation>
    </message>
    <message>
        <source>Exclude…</source>
        <translation>排除…</translation>
    </message>
    <message>
        <source>Leaves this event or its firm out of the scenario, for a reason that you state.</source>
        <translation>按您说明的理由，将此事件或其公司排除在情景之外。</translation>
    </message>
    <message>
        <source>Import corrections…</source>
        <translation>导入更正…</translation>
    </message>
    <message>
        <source>Reads corrections and exclusions from a file that this page exported.</source>
        <translation>从本页导出的文件中读取更正和排除。</translation>
    </message>
    <message>
        <source>Corrections and exclusions, as CSV…</source>
        <translation>更正与排除，CSV 格式…</translation>
    </message>
    <message>
        <source>Compute again</source>
        <translation>重新计算</translation>
    </message>
    <message>
        <source>The last computation was cancelled.</source>
        <translation>上次计算已取消。</translation>
    </message>
    <message>
        <source>Inputs that you can edit.</source>
        <translation>可编辑的输入。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>Adopt these choices</source>
        <translation>采用这些选项</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>This page has no finished results</source>
        <translation>本页没有已完成的结果</translation>
    </message>
    <message>
        <source>Figure: %1</source>
        <translation>图：%1</translation>
    </message>
    <message>
        <source>Table: %1</source>
        <translation>表：%1</translation>
    </message>
    <message>
        <source>The folder %1 cannot be written to. Choose another.</source>
        <translation>无法写入文件夹 %1。请另选一个。</translation>
    </message>
    <message>
        <source>There is not enough memory for an image that large. Choose a lower resolution.</source>
        <translation>内存不足，无法生成这么大的图像。请降低分辨率。</translation>
    </message>
    <message>
        <source>A figure can be saved as .pdf, .svg or .png, and %1 is none of those.</source>
        <translation>图可保存为 .pdf、.svg 或 .png，而 %1 都不是。</translation>
    </message>
    <message>
        <source>A table can be saved as .csv, .xlsx or .tex, and %1 is none of those.</source>
        <translation>表可保存为 .csv、.xlsx 或 .tex，而 %1 都不是。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is locked. Unlock or duplicate it from the Scenario menu.</source>
        <translation>“%1”已锁定。请在“情景”菜单中解锁或复制它。</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>更改%1</translation>
    </message>
    <message>
        <source>%1 went to %2.</source>
        <translation>%1 已输出到 %2。</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>正在导出</translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation>剪贴板</translation>
    </message>
    <message>
        <source>Computing the report</source>
        <translation>正在计算报告</translation>
    </message>
    <message>
        <source>Writing the report</source>
        <translation>正在写入报告</translation>
    </message>
    <message>
        <source>The report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>内存不足。</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>未保存的更改</translation>
    </message>
    <message>
        <source>Save your changes first?</source>
        <translation>先保存您的更改吗？</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>Open the &amp;demonstration data</source>
        <translation>打开演示数据(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Import or compile…</source>
        <translation>导入或编制(&amp;I)…</translation>
    </message>
    <message>
        <source>Import from the &amp;clipboard…</source>
        <translation>从剪贴板导入(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Correct event…</source>
        <translation>更正事件(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Import scenario…</source>
        <translation>导入情景(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Export scenario…</source>
        <translation>导出情景(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>复制(&amp;D)</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>复制情景</translation>
    </message>
    <message>
        <source>&amp;Rename…</source>
        <translation>重命名(&amp;R)…</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>&amp;Note…</source>
        <translation>备注(&amp;N)…</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>What this scenario is for</source>
        <translation>此情景的用途</translation>
    </message>
    <message>
        <source>&amp;Locked</source>
        <translation>已锁定(&amp;L)</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>Pinned as &amp;baseline</source>
        <translation>设为基准(&amp;B)</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>基准</translation>
    </message>
    <message>
        <source>Dele&amp;te</source>
        <translation>删除(&amp;T)</translation>
    </message>
    <message>
        <source>New from a &amp;preset</source>
        <translation>从预设新建(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Report and replication bundle…</source>
        <translation>报告与复现包(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Next page</source>
        <translation>下一页(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous page</source>
        <translation>上一页(&amp;P)</translation>
    </message>
    <message>
        <source>Go to the &amp;rules</source>
        <translation>转到规则(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Cancel background work</source>
        <translation>取消后台任务(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>The language will change when the workbench is next started.</source>
        <translation>语言将在下次启动时更改。</translation>
    </message>
    <message>
        <source>Help on this &amp;page</source>
        <translation>本页帮助(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Getting started</source>
        <translation>入门(&amp;G)</translation>
    </message>
    <message>
        <source>G&amp;lossary</source>
        <translation>术语表(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>关于(&amp;A)</translation>
    </message>
    <message>
        <source>Gamma Workbench %1 values Australian franking credits.
It is free software under the GNU GPL, version 3 or later, and has no warranty.</source>
        <translation>Gamma Workbench %1 用于为澳大利亚股息抵免额估值。
它是依据 GNU GPL 第 3 版或更高版本发布的自由软件，不提供任何担保。</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Scenario</source>
        <translation>情景(&amp;S)</translation>
    </message>
    <message>
        <source>E&amp;xport</source>
        <translation>导出(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>Autosave failed, so save soon. %1</source>
        <translation>自动保存失败，请尽快保存。%1</translation>
    </message>
    <message>
        <source>This is a copy. %1</source>
        <translation>这是副本。%1</translation>
    </message>
    <message>
        <source>Checking the saved results</source>
        <translation>正在核对已保存的结果</translation>
    </message>
    <message>
        <source>A saved result differs from today&apos;s.</source>
        <translation>某个已保存的结果与现在的不同。</translation>
    </message>
    <message>
        <source>Autosaving</source>
        <translation>正在自动保存</translation>
    </message>
    <message>
        <source>Looking for unsaved work</source>
        <translation>正在查找未保存的工作</translation>
    </message>
    <message>
        <source>Each dividend, with the rule that removed it</source>
        <translation>每笔股息及剔除它的规则</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>课程</translation>
    </message>
    <message>
        <source>What is theta?</source>
        <translation>Theta 是多少？</translation>
    </message>
    <message>
        <source>Which choices matter?</source>
        <translation>哪些选项重要？</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Why do two experts disagree?</source>
        <translation>两位专家为何意见不同？</translation>
    </message>
    <message>
        <source>What share of credits is paid out?</source>
        <translation>抵免额派发了多大比例？</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>Learn</source>
        <translation>学习</translation>
    </message>
    <message>
        <source>How does the method work?</source>
        <translation>这种方法如何运作？</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Stops the work in progress.</source>
        <translation>停止正在进行的工作。</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Theta: the market value of a dollar of franking credit.</source>
        <translation>Theta：一元股息抵免额的市场价值。</translation>
    </message>
    <message>
        <source>Theta&apos;s confidence interval.</source>
        <translation>Theta 的置信区间。</translation>
    </message>
    <message>
        <source>These events were made up by the simulator. Open a file to study real ones.</source>
        <translation>这些事件由模拟器生成。要研究真实事件，请打开文件。</translation>
    </message>
    <message>
        <source>Estimating</source>
        <translation>正在估计</translation>
    </message>
    <message>
        <source>Cash %1</source>
        <translation>现金 %1</translation>
    </message>
    <message>
        <source>Package %1</source>
        <translation>组合价值 %1</translation>
    </message>
    <message>
        <source>N %1</source>
        <translation>N %1</translation>
    </message>
    <message>
        <source>Gamma: the part of company tax that regulators treat as returned to shareholders.</source>
        <translation>Gamma：公司税中被监管机构视为返还给股东的部分。</translation>
    </message>
    <message>
        <source>%1 from baseline</source>
        <translation>较基准 %1</translation>
    </message>
    <message>
        <source>Add row</source>
        <translation>添加行</translation>
    </message>
    <message>
        <source>Adds an empty row at the end.</source>
        <translation>在末尾添加一个空行。</translation>
    </message>
    <message>
        <source>Remove row</source>
        <translation>删除行</translation>
    </message>
    <message>
        <source>Removes the current row.</source>
        <translation>删除当前行。</translation>
    </message>
    <message>
        <source>Rows whose first cell is already here replace those rows; the others are added.</source>
        <translation>首格已存在的行替换原有的行；其余的行追加。</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>重置</translation>
    </message>
    <message>
        <source>Goes back to the published figures.</source>
        <translation>恢复为发表的数字。</translation>
    </message>
    <message>
        <source>AGL&apos;s proposal</source>
        <translation>AGL 的方案</translation>
    </message>
    <message>
        <source>Selected events</source>
        <translation>选中的事件</translation>
    </message>
    <message>
        <source>The event&apos;s fields</source>
        <translation>事件的字段</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Inspecting</source>
        <translation>正在查看</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>消息</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Hides these messages.</source>
        <translation>隐藏这些消息。</translation>
    </message>
    <message>
        <source>Tick %1</source>
        <translation>勾选%1</translation>
    </message>
    <message>
        <source>Untick %1</source>
        <translation>取消勾选%1</translation>
    </message>
    <message>
        <source>Events that this rule is the first to remove.</source>
        <translation>最先被此规则剔除的事件数。</translation>
    </message>
    <message>
        <source>Preset: %1</source>
        <translation>预设：%1</translation>
    </message>
    <message>
        <source>%1 chosen</source>
        <translation>已选 %1 项</translation>
    </message>
    <message>
        <source>yyyy-mm-dd</source>
        <translation>yyyy-mm-dd</translation>
    </message>
    <message>
        <source>Edit %1…</source>
        <translation>编辑%1…</translation>
    </message>
    <message>
        <source>locked</source>
        <translation>已锁定</translation>
    </message>
    <message>
        <source>baseline</source>
        <translation>基准</translation>
    </message>
    <message>
        <source>SAMPLE</source>
        <translation>样本</translation>
    </message>
    <message>
        <source>A named set of rules, method and exclusions. The Scenario menu adds more.</source>
        <translation>一组有名称的规则、方法和排除项。可在“情景”菜单中添加。</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>Sets the rules and method to those of a published study. Your exclusions stay.</source>
        <translation>将规则和方法设为某项已发表研究的做法。您的排除项保留。</translation>
    </message>
    <message>
        <source>your own settings</source>
        <translation>您自己的设置</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>Shows the method&apos;s other settings.</source>
        <translation>显示方法的其他设置。</translation>
    </message>
    <message>
        <source>More (%1 changed)</source>
        <translation>更多（%1 项已更改）</translation>
    </message>
    <message>
        <source>METHOD</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>The results could not be written to standard output.</source>
        <translation>无法将结果写入标准输出。</translation>
    </message>
    <message>
        <source>Split the gap in theta between two scenarios among their differences</source>
        <translation>将两个情景之间 theta 的差距分解到它们的各项差异</translation>
    </message>
    <message>
        <source>The scenario to start from</source>
        <translation>起始情景</translation>
    </message>
    <message>
        <source>The scenario to end at</source>
        <translation>终止情景</translation>
    </message>
    <message>
        <source>The preset to start from</source>
        <translation>起始预设</translation>
    </message>
    <message>
        <source>The preset to end at</source>
        <translation>终止预设</translation>
    </message>
    <message>
        <source>Give --%1 or --%1-preset, not both.</source>
        <translation>请给出 --%1 或 --%1-preset，不能同时给出。</translation>
    </message>
    <message>
        <source>Print one JSON object, at full precision</source>
        <translation>以完整精度输出一个 JSON 对象</translation>
    </message>
    <message>
        <source>The most threads to use; results do not depend on it</source>
        <translation>最多使用的线程数；结果与之无关</translation>
    </message>
    <message>
        <source>Join dividends, prices and an index into an events table</source>
        <translation>将股息、价格和指数合并为事件表</translation>
    </message>
    <message>
        <source>A table of tax statistics, or a project; without one, the published figures</source>
        <translation>税务统计表或项目；不给则用发表的数字</translation>
    </message>
    <message>
        <source>The share of credits paid out, from tax statistics</source>
        <translation>由税务统计得出的抵免额派发比例</translation>
    </message>
    <message>
        <source>Fit the models and print cash, theta and the package</source>
        <translation>拟合模型并输出现金价值、theta 和组合价值</translation>
    </message>
    <message>
        <source>That page has nothing to save in this format.</source>
        <translation>该页没有可按此格式保存的内容。</translation>
    </message>
    <message>
        <source>That page has no &quot;%1&quot; for this format. Did you mean %2?</source>
        <translation>该页没有适用于此格式的“%1”。您是指 %2 吗？</translation>
    </message>
    <message>
        <source>Save one figure or table of a page, the scenario, or the corrections</source>
        <translation>保存某页的一幅图或一张表、情景或更正</translation>
    </message>
    <message>
        <source>A .pdf, .svg or .png for a figure; a .csv, .xlsx or .tex for a table</source>
        <translation>图用 .pdf、.svg 或 .png；表用 .csv、.xlsx 或 .tex</translation>
    </message>
    <message>
        <source>Which figure or table, if not the first</source>
        <translation>哪幅图或哪张表（若不是第一个）</translation>
    </message>
    <message>
        <source>The figure&apos;s title</source>
        <translation>图的标题</translation>
    </message>
    <message>
        <source>The note under the figure</source>
        <translation>图下方的注释</translation>
    </message>
    <message>
        <source>The size of the type</source>
        <translation>字号</translation>
    </message>
    <message>
        <source>For PNG (300)</source>
        <translation>用于 PNG（300）</translation>
    </message>
    <message>
        <source>Without colour</source>
        <translation>不用彩色</translation>
    </message>
    <message>
        <source>The files or folders that make one table</source>
        <translation>构成一张表的文件或文件夹</translation>
    </message>
    <message>
        <source>Which table they are: events, unless you name another</source>
        <translation>它们是哪张表：默认为 events</translation>
    </message>
    <message>
        <source>Show the first rows and every guess, and read no further</source>
        <translation>只显示前几行和每项推测，不再继续读取</translation>
    </message>
    <message>
        <source>Write the standard columns as clean CSV; - for standard output</source>
        <translation>将标准列写为整洁的 CSV；- 表示标准输出</translation>
    </message>
    <message>
        <source>Save how the files were read, for --mapping</source>
        <translation>保存文件的读取方式，供 --mapping 使用</translation>
    </message>
    <message>
        <source>Check how one table&apos;s files are read</source>
        <translation>检查一张表的文件如何被读取</translation>
    </message>
    <message>
        <source>Fit every combination of some choices</source>
        <translation>拟合若干选项的每种组合</translation>
    </message>
    <message>
        <source>This command takes one value for --%1.</source>
        <translation>此命令的 --%1 只接受一个值。</translation>
    </message>
    <message>
        <source>Write the report, its tables and figures, and a replication bundle</source>
        <translation>生成报告、其表和图，以及复现包</translation>
    </message>
    <message>
        <source>The folder to write to</source>
        <translation>要写入的文件夹</translation>
    </message>
    <message>
        <source>Leave the events out of the bundle, as a licence may require</source>
        <translation>按许可的要求，不将事件放入复现包</translation>
    </message>
    <message>
        <source>Only the project&apos;s pinned exhibits</source>
        <translation>仅项目中固定的图表</translation>
    </message>
    <message>
        <source>Refit many randomly thinned or bootstrapped samples</source>
        <translation>对许多随机删减或自助抽样的样本重新拟合</translation>
    </message>
    <message>
        <source>Save the data, scenarios and results as one project file</source>
        <translation>将数据、情景和结果保存为一个项目文件</translation>
    </message>
    <message>
        <source>The .gamma file to write</source>
        <translation>要写入的 .gamma 文件</translation>
    </message>
    <message>
        <source>Keep the settings as a scenario of this name</source>
        <translation>将设置保存为此名称的情景</translation>
    </message>
    <message>
        <source>List every setting and preset</source>
        <translation>列出所有设置和预设</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>默认值</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>可取值</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>Write simulated events with known values of cash and theta</source>
        <translation>生成现金价值和 theta 已知的模拟事件</translation>
    </message>
    <message>
        <source>How many events, all passing the default rules (3000)</source>
        <translation>事件数，全部通过默认规则（3000）</translation>
    </message>
    <message>
        <source>The true value of a dollar of dividend (0.85)</source>
        <translation>一元股息的真实价值（0.85）</translation>
    </message>
    <message>
        <source>The true value of a dollar of credit (0.35)</source>
        <translation>一元抵免额的真实价值（0.35）</translation>
    </message>
    <message>
        <source>Add further events for the rules to remove, as in demo</source>
        <translation>像 demo 那样，另加供规则剔除的事件</translation>
    </message>
    <message>
        <source>The events CSV to write</source>
        <translation>要写入的事件 CSV</translation>
    </message>
    <message>
        <source>Remove the most influential events, refit, and repeat</source>
        <translation>移除最有影响的事件，重新拟合，如此反复</translation>
    </message>
    <message>
        <source>Print a blank table, or an input table&apos;s published figures, as CSV</source>
        <translation>以 CSV 输出空白表，或某输入表的发表数字</translation>
    </message>
    <message>
        <source>Such as events, prices, tax_series or wacc</source>
        <translation>例如 events、prices、tax_series 或 wacc</translation>
    </message>
    <message>
        <source>A project or a replication bundle</source>
        <translation>项目或复现包</translation>
    </message>
    <message>
        <source>The events, for a bundle made without them</source>
        <translation>事件，用于不含事件的复现包</translation>
    </message>
    <message>
        <source>Recompute a project or a bundle, and compare</source>
        <translation>重新计算项目或复现包并比较</translation>
    </message>
    <message>
        <source>A published case: agl or ipart-draft</source>
        <translation>已发表的案例：agl 或 ipart-draft</translation>
    </message>
    <message>
        <source>The allowed real pre-tax rate, such as 0.07 or 7%</source>
        <translation>准许的实际税前回报率，例如 0.07 或 7%</translation>
    </message>
    <message>
        <source>A table of WACC inputs, a project, or demo</source>
        <translation>WACC 输入表、项目或 demo</translation>
    </message>
    <message>
        <source>Monte Carlo of the real pre-tax cost of capital</source>
        <translation>实际税前资本成本的蒙特卡洛模拟</translation>
    </message>
    <message>
        <source>Give --example agl, --example ipart-draft, or a file of inputs.</source>
        <translation>请给出 --example agl、--example ipart-draft 或输入文件。</translation>
    </message>
    <message>
        <source>A bootstrap of gamma needs events. Give a project, or demo, as the input.</source>
        <translation>对 gamma 作自助抽样需要事件。请以项目或 demo 作为输入。</translation>
    </message>
    <message>
        <source>%1 has no option %2. Did you mean %3?</source>
        <translation>%1 没有选项 %2。您是指 %3 吗？</translation>
    </message>
    <message>
        <source>Usage: gamma-cli COMMAND [options]
Values Australian franking credits. Each command has its own --help.</source>
        <translation>用法：gamma-cli 命令 [选项]
为澳大利亚股息抵免额估值。每个命令都有自己的 --help。</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;. Did you mean %2?</source>
        <translation>没有命令“%1”。您是指 %2 吗？</translation>
    </message>
    <message>
        <source>A saved mapping that says how to read a table</source>
        <translation>已保存的映射，说明如何读取一张表</translation>
    </message>
    <message>
        <source>An import option, as [TABLE.]KEY=VALUE</source>
        <translation>导入选项，形如 [TABLE.]KEY=VALUE</translation>
    </message>
    <message>
        <source>An events file (or several, or a folder), a project file, or demo</source>
        <translation>事件文件（或多个文件、文件夹）、项目文件或 demo</translation>
    </message>
    <message>
        <source>A published study&apos;s method; see the settings command</source>
        <translation>某项已发表研究的方法；见 settings 命令</translation>
    </message>
    <message>
        <source>A scenario of the project, or an exported scenario file</source>
        <translation>项目中的情景，或导出的情景文件</translation>
    </message>
    <message>
        <source>A setting, as KEY=VALUE</source>
        <translation>设置，形如 KEY=VALUE</translation>
    </message>
    <message>
        <source>A CSV file of corrections and exclusions</source>
        <translation>更正与排除的 CSV 文件</translation>
    </message>
    <message>
        <source>An exported scenario to add</source>
        <translation>要添加的已导出情景</translation>
    </message>
    <message>
        <source>A JSON file of every input table, as in a replication bundle</source>
        <translation>含所有输入表的 JSON 文件，同复现包中的</translation>
    </message>
    <message>
        <source>Replace an input table, as ID=FILE</source>
        <translation>替换一张输入表，形如 ID=FILE</translation>
    </message>
    <message>
        <source>Change one input, as TABLE.FIELD=VALUE</source>
        <translation>更改一个输入，形如 TABLE.FIELD=VALUE</translation>
    </message>
    <message>
        <source>%1 is a mapping for the %2 table, which this call does not read.</source>
        <translation>%1 是 %2 表的映射，而此次调用不读取该表。</translation>
    </message>
    <message>
        <source>--import takes KEY=VALUE, not &quot;%1&quot;.</source>
        <translation>--import 接受 KEY=VALUE，而不是“%1”。</translation>
    </message>
    <message>
        <source>Save a picture of each page in this folder, and exit</source>
        <translation>将每个页面的截图保存到此文件夹，然后退出</translation>
    </message>
    <message>
        <source>en_AU or zh_CN, for this run only</source>
        <translation>en_AU 或 zh_CN，仅用于本次运行</translation>
    </message>
    <message>
        <source>Use a dark palette, whatever the desktop&apos;s is</source>
        <translation>无论桌面配色如何，都使用深色配色</translation>
    </message>
    <message>
        <source>Ex-date ± 14 days</source>
        <translation>除息日 ± 14 天</translation>
    </message>
    <message>
        <source>%1, $m</source>
        <translation>%1，百万元</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1。%2</translation>
    </message>
    <message>
        <source>Allowance, $m</source>
        <translation>税收补偿，百万元</translation>
    </message>
    <message>
        <source>Go to the &amp;method</source>
        <translation>转到方法(&amp;M)</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>未使用</translation>
    </message>
    <message>
        <source>Its rule is off.</source>
        <translation>其规则已关闭。</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>not applied</source>
        <translation>未应用</translation>
    </message>
    <message>
        <source>One firm carries theta: %1 supplies %2% of the information on it (%3). No clustered interval can be trusted.</source>
        <translation>theta 由一家公司决定：%1 提供了其 %2% 的信息（%3）。任何聚类区间都不可信。</translation>
    </message>
    <message>
        <source>%1 of %2 events lie exactly on one line</source>
        <translation>%2 个事件中有 %1 个恰好位于同一条直线上</translation>
    </message>
    <message>
        <source>The fit is exact: %1, so there are no errors or intervals.</source>
        <translation>拟合是精确的：%1，因此没有标准误或区间。</translation>
    </message>
    <message>
        <source>%1. Market prices do not behave so; they may have been filled in from the dividend, or left unchanged.</source>
        <translation>%1。市场价格不会如此；它们可能是按股息推算填入的，或未作变动。</translation>
    </message>
    <message>
        <source>There are too few firms or dates to cluster by both. Firm-clustered errors are shown.</source>
        <translation>公司或日期太少，无法同时按两者聚类。现显示按公司聚类的标准误。</translation>
    </message>
    <message>
        <source>%1% intervals from %2 errors (%3).</source>
        <translation>%1% 区间，来自%2标准误（%3）。</translation>
    </message>
    <message>
        <source>%1 firms, %2 effective</source>
        <translation>%1 家公司，有效 %2 家</translation>
    </message>
    <message>
        <source>The jackknife gives no errors, because without %1 the model cannot be fitted.</source>
        <translation>刀切法无法给出标准误，因为去掉 %1 后模型无法拟合。</translation>
    </message>
    <message>
        <source>FGLS has a scale of its own.</source>
        <translation>FGLS 有其自身的尺度。</translation>
    </message>
    <message>
        <source>Only Models 3 and 4 use volatility.</source>
        <translation>只有模型 3 和模型 4 使用波动率。</translation>
    </message>
    <message>
        <source>Only M and MM have a tuning constant.</source>
        <translation>只有 M 和 MM 有调节常数。</translation>
    </message>
    <message>
        <source>The market adjustment is off.</source>
        <translation>市场调整已关闭。</translation>
    </message>
    <message>
        <source>jackknife</source>
        <translation>刀切法</translation>
    </message>
    <message>
        <source>firm-and-date</source>
        <translation>按公司和日期聚类</translation>
    </message>
    <message>
        <source>cum price adjusted</source>
        <translation>已调整含息价</translation>
    </message>
    <message>
        <source>k = %1</source>
        <translation>k = %1</translation>
    </message>
    <message>
        <source>package at %1% tax</source>
        <translation>税率为 %1% 时的组合价值</translation>
    </message>
    <message>
        <source>Your own %1: %2.</source>
        <translation>您自己的%1：%2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not applied. %2</source>
        <translation>“%1”未应用。%2</translation>
    </message>
    <message>
        <source>%1, modified</source>
        <translation>%1，已修改</translation>
    </message>
    <message>
        <source>%1, in part</source>
        <translation>%1，部分</translation>
    </message>
    <message>
        <source>Every announcement goes, whatever the move.</source>
        <translation>无论波动大小，所有公告都被剔除。</translation>
    </message>
    <message>
        <source>The condition &quot;%1&quot; removes nothing.</source>
        <translation>条件“%1”未剔除任何事件。</translation>
    </message>
    <message>
        <source>The condition &quot;%1&quot; removes every event.</source>
        <translation>条件“%1”剔除了所有事件。</translation>
    </message>
    <message>
        <source>Keeps one listing of each dividend, then merges a firm&apos;s different dividends on one day, because the price drops once for all of them. A day whose rows give different prices goes. The count is of rows removed or absorbed.</source>
        <translation>每笔股息只保留一条记录，然后合并同一公司同日的不同股息，因为价格只为它们整体下跌一次。各行价格不一致的日子会被剔除。计数为被剔除或被合并的行数。</translation>
    </message>
    <message>
        <source>Only Models 3 and 4 use volatility, so the power does nothing to any other fit.</source>
        <translation>只有模型 3 和模型 4 使用波动率，因此该幂次对其他拟合没有影响。</translation>
    </message>
    <message>
        <source>Few firms carry theta (%1), so a bootstrap over firms understates its uncertainty.</source>
        <translation>决定 theta 的公司很少（%1），因此按公司的自助法会低估其不确定性。</translation>
    </message>
    <message>
        <source>Not in the index. Shares that traded: %1.</source>
        <translation>指数中没有该日。有成交的股票：%1。</translation>
    </message>
    <message>
        <source>Days that have prices but are not in the index: %1 (%2). Events on such a day, or the day after, are incomplete. Add the levels to the index&apos;s file.</source>
        <translation>有价格但不在指数中的日子：%1（%2）。当日或次日的事件不完整。请把点位补入指数文件。</translation>
    </message>
    <message>
        <source>Hardly any prices. Shares that traded: %1.</source>
        <translation>几乎没有价格。有成交的股票：%1。</translation>
    </message>
    <message>
        <source>Days of the index with hardly any prices: %1 (%2). The prices may be cut short on those days, and their events count as untraded.</source>
        <translation>指数中几乎没有价格的日子：%1（%2）。这些日子的价格可能被截断，其事件被视为没有成交。</translation>
    </message>
    <message>
        <source>The index and the prices have the same trading days.</source>
        <translation>指数与价格的交易日相同。</translation>
    </message>
    <message>
        <source>Gaps in the calendar</source>
        <translation>日历缺口</translation>
    </message>
    <message>
        <source>Trading days that the index or the prices lack.</source>
        <translation>指数或价格所缺少的交易日。</translation>
    </message>
    <message>
        <source>Deal with the weekend dates first: this may only follow from them.</source>
        <translation>请先处理周末日期：此问题可能只是由它们引起的。</translation>
    </message>
    <message>
        <source>It needs daily prices and an index. Compile the events from their source tables.</source>
        <translation>需要每日价格和指数。请从源表编制事件。</translation>
    </message>
    <message>
        <source>Its price did not fall.</source>
        <translation>其价格没有下跌。</translation>
    </message>
    <message>
        <source>Its price fell on day %1.</source>
        <translation>其价格在第 %1 日下跌。</translation>
    </message>
    <message>
        <source>Of %1 events whose dividend is too large to miss, %2 show no fall on the ex-date, and %3 of those show it on a day nearby.</source>
        <translation>在股息大到不可能被忽略的 %1 个事件中，%2 个在除息日没有下跌，其中 %3 个在邻近的日子下跌。</translation>
    </message>
    <message>
        <source>It needs ten events with prices on both days.</source>
        <translation>需要十个在两天都有价格的事件。</translation>
    </message>
    <message>
        <source>The median fall on the ex-date is %1 of the dividend.</source>
        <translation>除息日跌幅的中位数为股息的 %1 倍。</translation>
    </message>
    <message>
        <source>The fall is on day %1 instead.</source>
        <translation>下跌实际发生在第 %1 日。</translation>
    </message>
    <message>
        <source>About 1 is usual.</source>
        <translation>通常约为 1。</translation>
    </message>
    <message>
        <source>Half-years in which the fall is not on the ex-date: %1 (%2).</source>
        <translation>下跌不在除息日的半年期：%1（%2）。</translation>
    </message>
    <message>
        <source>The prices or the ex-dates may be misdated, the dates may be record dates, the closes may be adjusted for dividends, or the amounts may be in other units.</source>
        <translation>价格或除息日的日期可能有误，日期可能是登记日，收盘价可能已按股息复权，或者金额的单位不同。</translation>
    </message>
    <message>
        <source>Without daily prices, only the ex-date and the day before can be seen.</source>
        <translation>没有每日价格，只能看到除息日及其前一日。</translation>
    </message>
    <message>
        <source>Move the ex-dates of those half-years to the day of the fall. Do so only if it is they, and not the prices, that are misdated.</source>
        <translation>把这些半年期的除息日移到下跌当日。只有在日期有误的是除息日而不是价格时才应这样做。</translation>
    </message>
    <message>
        <source>Day of the drop</source>
        <translation>下跌的日子</translation>
    </message>
    <message>
        <source>Whether prices fall on the ex-date, in the whole sample and in each half-year.</source>
        <translation>在整个样本和每个半年期中，价格是否在除息日下跌。</translation>
    </message>
    <message>
        <source>The events came ready-made, so their amounts are taken to be in Australian dollars.</source>
        <translation>事件是现成导入的，因此其金额被视为澳元。</translation>
    </message>
    <message>
        <source>No rate within a week of the ex-date.</source>
        <translation>除息日前后一周内没有汇率。</translation>
    </message>
    <message>
        <source>Dividends with no exchange rate, whose amounts are therefore missing: %1 (%2). Add exchange rates.</source>
        <translation>没有汇率、因而金额缺失的股息：%1（%2）。请添加汇率。</translation>
    </message>
    <message>
        <source>One unit is given as A$%1.</source>
        <translation>一个单位被记为 A$%1。</translation>
    </message>
    <message>
        <source>These currencies&apos; rates seem to be quoted the other way round: %1.</source>
        <translation>这些货币的汇率似乎标价方向相反：%1。</translation>
    </message>
    <message>
        <source>Invert those rates.</source>
        <translation>将这些汇率取倒数。</translation>
    </message>
    <message>
        <source>Every foreign dividend has a plausible rate.</source>
        <translation>每笔外币股息都有合理的汇率。</translation>
    </message>
    <message>
        <source>Foreign dividends with no rate, or with one that is quoted the other way round.</source>
        <translation>没有汇率或汇率标价方向相反的外币股息。</translation>
    </message>
    <message>
        <source>%1% are franked, against %2% at other times.</source>
        <translation>%1% 附有抵免，而其他时期为 %2%。</translation>
    </message>
    <message>
        <source>Half-years in which nearly all dividends are unfranked, or all are franked, unlike the rest: %1 (%2). Unknown franking may have been filled in.</source>
        <translation>与其余时期不同、股息几乎全无抵免或全部附有抵免的半年期：%1（%2）。未知的抵免比例可能被填补过。</translation>
    </message>
    <message>
        <source>Franking equals the tax rate, or the credit on a dollar, for %1. The column may not be the share franked.</source>
        <translation>%1的抵免比例等于税率或每一元的抵免额。该列可能不是抵免比例。</translation>
    </message>
    <message>
        <source>%1 is %2 with its credit.</source>
        <translation>%1 连同其抵免额为 %2。</translation>
    </message>
    <message>
        <source>A fully franked amount is round only without its credit for %1. The amounts may be gross dividends, where the cash alone is needed.</source>
        <translation>%1的全额抵免金额只有扣除抵免额后才是整数。这些金额可能是含抵免的总股息，而此处只需要现金。</translation>
    </message>
    <message>
        <source>Franking</source>
        <translation>抵免比例</translation>
    </message>
    <message>
        <source>It needs 40 days on which the index moves and shares have prices.</source>
        <translation>需要 40 个指数有变动且股票有价格的日子。</translation>
    </message>
    <message>
        <source>Shares&apos; daily returns have a correlation of %1 with the index&apos;s.</source>
        <translation>股票日收益率与指数日收益率的相关系数为 %1。</translation>
    </message>
    <message>
        <source>Shares move with the next day&apos;s index.</source>
        <translation>股票随次日的指数变动。</translation>
    </message>
    <message>
        <source>Shares move with the previous day&apos;s index.</source>
        <translation>股票随前一日的指数变动。</translation>
    </message>
    <message>
        <source>Half-years in which they move more with another day&apos;s index: %1 (%2). The index or the prices may be a day out, or the index may be another market&apos;s.</source>
        <translation>股票更多地随另一日指数变动的半年期：%1（%2）。指数或价格可能错开一天，或者该指数属于另一个市场。</translation>
    </message>
    <message>
        <source>It needs 40 events with varying market returns.</source>
        <translation>需要 40 个市场收益率有变化的事件。</translation>
    </message>
    <message>
        <source>On their ex-dates, shares move %1 times as far as the market.</source>
        <translation>在除息日，股票的变动幅度是市场的 %1 倍。</translation>
    </message>
    <message>
        <source>From a half to 1 is usual. The market&apos;s return may be another day&apos;s, have the wrong sign, or be in other units.</source>
        <translation>通常在 0.5 到 1 之间。市场收益率可能属于另一天、符号相反或单位不同。</translation>
    </message>
    <message>
        <source>The index against the prices</source>
        <translation>指数与价格的对照</translation>
    </message>
    <message>
        <source>Whether shares move with the same day&apos;s index.</source>
        <translation>股票是否随同一天的指数变动。</translation>
    </message>
    <message>
        <source>No value looks like a code.</source>
        <translation>没有看起来像代码的值。</translation>
    </message>
    <message>
        <source>Values such as %1, which no market gives: %2 (%3). Research files use them to mean &quot;missing&quot;.</source>
        <translation>诸如 %1 这类市场不会出现的值：%2（%3）。研究文件用它们表示“缺失”。</translation>
    </message>
    <message>
        <source>Treat those values as missing.</source>
        <translation>把这些值视为缺失。</translation>
    </message>
    <message>
        <source>Codes for missing values</source>
        <translation>缺失值代码</translation>
    </message>
    <message>
        <source>−99.99, −999, 99999 and the like, where there should be a price or a level.</source>
        <translation>在应为价格或点位之处出现的 −99.99、−999、99999 等。</translation>
    </message>
    <message>
        <source>It has no prices for its new ex-date, so it is incomplete.</source>
        <translation>其新除息日没有价格，因此不完整。</translation>
    </message>
    <message>
        <source>Its market return is still that of %1.</source>
        <translation>其市场收益率仍是 %1 的。</translation>
    </message>
    <message>
        <source>No event has another day&apos;s measurements.</source>
        <translation>没有事件带有另一天的测量值。</translation>
    </message>
    <message>
        <source>Events whose ex-date was corrected without that day&apos;s prices or market return: %1 (%2). There are no market data to measure them from, so correct those values too.</source>
        <translation>除息日已更正、但没有该日价格或市场收益率的事件：%1（%2）。没有可供测量的市场数据，因此请一并更正这些值。</translation>
    </message>
    <message>
        <source>Corrected ex-dates</source>
        <translation>已更正的除息日</translation>
    </message>
    <message>
        <source>Events that were moved to another day and could not be measured again.</source>
        <translation>被移到另一天且无法重新测量的事件。</translation>
    </message>
    <message>
        <source>Left out of the calendar.</source>
        <translation>未计入日历。</translation>
    </message>
    <message>
        <source>Days on which the index repeats its level and nothing trades: %1 (%2). They are holidays that the vendor filled in, and are not counted as trading days.</source>
        <translation>指数点位重复且没有任何成交的日子：%1（%2）。它们是数据商填补的假日，不计为交易日。</translation>
    </message>
    <message>
        <source>The level repeats, though shares traded.</source>
        <translation>虽然股票有成交，点位却重复。</translation>
    </message>
    <message>
        <source>Trading days on which the index does not move: %1 (%2). Its level may have been carried forward, which spoils the market&apos;s return.</source>
        <translation>指数没有变动的交易日：%1（%2）。其点位可能是沿用的，这会使市场收益率失真。</translation>
    </message>
    <message>
        <source>The index has no padded holidays.</source>
        <translation>指数没有被填补的假日。</translation>
    </message>
    <message>
        <source>Padded days</source>
        <translation>填补的日子</translation>
    </message>
    <message>
        <source>Days on which the index only repeats its level.</source>
        <translation>指数只是重复其点位的日子。</translation>
    </message>
    <message>
        <source>From %1 to %2.</source>
        <translation>从 %1 到 %2。</translation>
    </message>
    <message>
        <source>Days on which the index moves by more than 11%: %1 (%2). It may have been rebased, spliced or mistyped.</source>
        <translation>指数变动超过 11% 的日子：%1（%2）。它可能被重设基期、拼接或录入有误。</translation>
    </message>
    <message>
        <source>From %1 to %2, and back.</source>
        <translation>从 %1 到 %2，随后又返回。</translation>
    </message>
    <message>
        <source>Closes that jump with no capital change: %1 (%2). Each may be an unlisted split or a slipped decimal point, and inflates a year&apos;s volatilities.</source>
        <translation>没有股本变动却跳变的收盘价：%1（%2）。每一处都可能是未列出的拆股或小数点错位，并会抬高一年的波动率。</translation>
    </message>
    <message>
        <source>A jump of a hundredfold suggests that the prices change between dollars and cents.</source>
        <translation>百倍的跳变表明价格在元和分之间切换。</translation>
    </message>
    <message>
        <source>Leave out the closes that jump and come back, and count the other jumps as capital changes.</source>
        <translation>略去跳变后又返回的收盘价，并把其他跳变计为股本变动。</translation>
    </message>
    <message>
        <source>Events whose price nearly halves or doubles on the ex-date, with no capital change: %1 (%2). One such split or bad price can decide a least-squares fit.</source>
        <translation>没有股本变动、价格却在除息日几乎减半或翻倍的事件：%1（%2）。一次这样的拆股或错误价格就能左右最小二乘拟合。</translation>
    </message>
    <message>
        <source>No price jumps without a cause.</source>
        <translation>没有无缘由的价格跳变。</translation>
    </message>
    <message>
        <source>Price jumps</source>
        <translation>价格跳变</translation>
    </message>
    <message>
        <source>Unlisted splits, slipped decimal points, and an index that was rebased.</source>
        <translation>未列出的拆股、小数点错位，以及被重设基期的指数。</translation>
    </message>
    <message>
        <source>%1 is the sum of the day&apos;s other rows.</source>
        <translation>%1 是当日其他各行之和。</translation>
    </message>
    <message>
        <source>%1 is listed with franking of %2% and of %3%.</source>
        <translation>%1 分别以 %2% 和 %3% 的抵免比例列出。</translation>
    </message>
    <message>
        <source>Also listed on %1.</source>
        <translation>也列于 %1。</translation>
    </message>
    <message>
        <source>Its rows give different prices.</source>
        <translation>其各行给出的价格不同。</translation>
    </message>
    <message>
        <source>Listed as %1, and as %2, which is used.</source>
        <translation>列为 %1，又列为 %2，采用后者。</translation>
    </message>
    <message>
        <source>Listed again, exactly.</source>
        <translation>被完全相同地再次列出。</translation>
    </message>
    <message>
        <source>Dividends relisted with a small revision: %1 (%2). One listing of each is used: the later file&apos;s, or else the larger. Lists may have been appended to one another.</source>
        <translation>经小幅修订后再次列出的股息：%1（%2）。每笔只采用一条记录：较后文件中的，否则取较大者。各清单可能被前后拼接过。</translation>
    </message>
    <message>
        <source>Days whose rows contradict each other&apos;s prices: %1 (%2). They are removed.</source>
        <translation>各行价格相互矛盾的日子：%1（%2）。它们已被剔除。</translation>
    </message>
    <message>
        <source>Days whose rows are added up, but may be one dividend listed twice: %1 (%2). Correct or exclude them if so.</source>
        <translation>各行被相加、但可能是同一笔股息列了两次的日子：%1（%2）。若是如此，请更正或排除它们。</translation>
    </message>
    <message>
        <source>Dividends listed again within a fortnight: %1 (%2). Both are fitted, so exclude the wrong one if the ex-date was revised.</source>
        <translation>两周内再次列出的股息：%1（%2）。两者都参与拟合，因此若除息日被修订过，请排除错误的那一个。</translation>
    </message>
    <message>
        <source>Dividends with exact duplicates, which are left out: %1 (%2).</source>
        <translation>有完全重复记录的股息（重复者已略去）：%1（%2）。</translation>
    </message>
    <message>
        <source>No dividend is listed twice.</source>
        <translation>没有股息被列出两次。</translation>
    </message>
    <message>
        <source>Relisted dividends</source>
        <translation>重复列出的股息</translation>
    </message>
    <message>
        <source>One dividend listed more than once, and rows of a day that contradict each other.</source>
        <translation>同一笔股息被多次列出，以及同一天相互矛盾的行。</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <translation>%1，从 %2 到 %3</translation>
    </message>
    <message>
        <source>It has no close on one of its two days.</source>
        <translation>它在两天中的一天没有收盘价。</translation>
    </message>
    <message>
        <source>Events that take an earlier day&apos;s close: %1 (%2). The prices have no volumes, so no rule removes them.</source>
        <translation>采用更早日期收盘价的事件：%1（%2）。价格没有成交量，因此没有规则会剔除它们。</translation>
    </message>
    <message>
        <source>The ex-dates&apos; closes are not carried forward.</source>
        <translation>除息日的收盘价不是沿用的。</translation>
    </message>
    <message>
        <source>Both closes are %1.</source>
        <translation>两个收盘价都是 %1。</translation>
    </message>
    <message>
        <source>The ex-date repeats the cum day&apos;s close and volume for %1. The vendor may fill days with no trades from the day before, so that they pass as traded.</source>
        <translation>%1的除息日重复了含息日的收盘价和成交量。数据商可能用前一天的数据填补没有成交的日子，使其看似有成交。</translation>
    </message>
    <message>
        <source>The ex-date repeats the cum day&apos;s close for %1. The vendor may fill days with no trades from the day before.</source>
        <translation>%1的除息日重复了含息日的收盘价。数据商可能用前一天的数据填补没有成交的日子。</translation>
    </message>
    <message>
        <source>Count a day that repeats both close and volume as having no trades.</source>
        <translation>把收盘价和成交量都重复的日子视为没有成交。</translation>
    </message>
    <message>
        <source>Stale prices</source>
        <translation>陈旧价格</translation>
    </message>
    <message>
        <source>Closes carried forward from an earlier day, which pass as trades.</source>
        <translation>沿用自更早日期、却看似有成交的收盘价。</translation>
    </message>
    <message>
        <source>The same as %1.</source>
        <translation>与 %1 相同。</translation>
    </message>
    <message>
        <source>No event appears under two tickers.</source>
        <translation>没有事件出现在两个代码之下。</translation>
    </message>
    <message>
        <source>Events with the same date, dividend and prices as another ticker&apos;s: %1 (%2). A renamed firm may be listed under both names, and so count twice. Exclude one of them.</source>
        <translation>日期、股息和价格与另一代码相同的事件：%1（%2）。更名的公司可能同时以两个名称列出，因而被计入两次。请排除其中之一。</translation>
    </message>
    <message>
        <source>Twin tickers</source>
        <translation>孪生代码</translation>
    </message>
    <message>
        <source>One firm&apos;s events under two tickers.</source>
        <translation>同一公司的事件出现在两个代码之下。</translation>
    </message>
    <message>
        <source>The yield is over 25%, with no such fall in price, for %1. The dividends may be in cents.</source>
        <translation>%1的收益率超过 25%，价格却没有相应下跌。股息可能以分为单位。</translation>
    </message>
    <message>
        <source>Divide those dividends by 100.</source>
        <translation>把这些股息除以 100。</translation>
    </message>
    <message>
        <source>The yield is under 0.05% for %1. The prices may be in cents, or the dividends divided by 100 twice.</source>
        <translation>%1的收益率低于 0.05%。价格可能以分为单位，或股息被两次除以 100。</translation>
    </message>
    <message>
        <source>Franking is 1% or less for %1. It may be a fraction.</source>
        <translation>%1的抵免比例不超过 1%。它可能是小数。</translation>
    </message>
    <message>
        <source>Multiply that franking by 100.</source>
        <translation>把该抵免比例乘以 100。</translation>
    </message>
    <message>
        <source>Franking is over 100% for %1, which the rules remove.</source>
        <translation>%1的抵免比例超过 100%，规则会将其剔除。</translation>
    </message>
    <message>
        <source>A franked dividend&apos;s tax rate is outside 20% to 50% for %1, which misstates its credit.</source>
        <translation>%1的附抵免股息税率不在 20% 至 50% 之间，这会算错其抵免额。</translation>
    </message>
    <message>
        <source>The market cap is out of all proportion to the index&apos;s, or to the firm&apos;s own at other times, for %1. The two may be in different units, which spoils the size rule.</source>
        <translation>%1的市值与指数市值或该公司其他时期的市值完全不成比例。两者的单位可能不同，这会使规模规则失效。</translation>
    </message>
    <message>
        <source>The market&apos;s return is beyond 15% for %1. It may be in per cent, or be one plus the return.</source>
        <translation>%1的市场收益率超过 15%。它可能以百分数表示，或是 1 加收益率。</translation>
    </message>
    <message>
        <source>The cum day&apos;s excess return is beyond 40% for %1. It may be in per cent.</source>
        <translation>%1的含息日超额收益率超过 40%。它可能以百分数表示。</translation>
    </message>
    <message>
        <source>Volatility is over 12% a day for %1. It may be annual, or in per cent; the weights and the announcement rule expect a daily fraction.</source>
        <translation>%1的日波动率超过 12%。它可能是年化的，或以百分数表示；权重和公告规则需要以小数表示的日波动率。</translation>
    </message>
    <message>
        <source>Volatility is under 0.1% a day for %1. It may be a variance.</source>
        <translation>%1的日波动率低于 0.1%。它可能是方差。</translation>
    </message>
    <message>
        <source>Values on an unlikely scale: %1 (%2). They are few and scattered, so no change of units explains them.</source>
        <translation>数量级不合常理的值：%1（%2）。它们少而分散，因此不能用单位变化来解释。</translation>
    </message>
    <message>
        <source>Every value is on a plausible scale.</source>
        <translation>每个值的数量级都合理。</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Yields, franking, returns, volatilities or caps on an implausible scale, in all of the data or in part.</source>
        <translation>在全部或部分数据中，数量级不合理的股息率、抵免比例、收益率、波动率或市值。</translation>
    </message>
    <message>
        <source>The prices call it %1.</source>
        <translation>价格表称其为 %1。</translation>
    </message>
    <message>
        <source>The prices have no such ticker.</source>
        <translation>价格表中没有该代码。</translation>
    </message>
    <message>
        <source>The index does not reach its ex-date.</source>
        <translation>指数没有覆盖其除息日。</translation>
    </message>
    <message>
        <source>Its ex-date is not a trading day.</source>
        <translation>其除息日不是交易日。</translation>
    </message>
    <message>
        <source>Its ticker has no prices then.</source>
        <translation>其代码当时没有价格。</translation>
    </message>
    <message>
        <source>The nearest that has prices and no dividends is %1.</source>
        <translation>有价格而没有股息的最相近代码是 %1。</translation>
    </message>
    <message>
        <source>Every dividend has prices.</source>
        <translation>每笔股息都有价格。</translation>
    </message>
    <message>
        <source>ticker spelt differently</source>
        <translation>代码拼写不同</translation>
    </message>
    <message>
        <source>ticker not in the prices</source>
        <translation>代码不在价格表中</translation>
    </message>
    <message>
        <source>beyond the index&apos;s dates</source>
        <translation>超出指数的日期范围</translation>
    </message>
    <message>
        <source>not a trading day</source>
        <translation>不是交易日</translation>
    </message>
    <message>
        <source>no prices then</source>
        <translation>当时没有价格</translation>
    </message>
    <message>
        <source>Dividends with no prices, which no sample can use: %1 of %2 (%3).</source>
        <translation>没有价格、任何样本都无法使用的股息：%2 笔中的 %1 笔（%3）。</translation>
    </message>
    <message>
        <source>The dividends and the prices write some tickers differently.</source>
        <translation>股息表与价格表对某些代码的写法不同。</translation>
    </message>
    <message>
        <source>Spell those tickers as the prices do.</source>
        <translation>按价格表的写法拼写这些代码。</translation>
    </message>
    <message>
        <source>So many ex-dates on holidays suggest that others are misdated too.</source>
        <translation>这么多除息日落在假日，表明其他除息日的日期也可能有误。</translation>
    </message>
    <message>
        <source>In some half-year that is over 30% of ordinary shares&apos; dividends. The prices or the index may be cut short, or firms renamed.</source>
        <translation>在某个半年期，这超过了普通股股息的 30%。价格或指数可能被截断，或者公司已更名。</translation>
    </message>
    <message>
        <source>Dividends with no prices</source>
        <translation>没有价格的股息</translation>
    </message>
    <message>
        <source>Why each such dividend found none, and the nearest spelling of its ticker.</source>
        <translation>每笔此类股息找不到价格的原因，以及与其代码最相近的拼写。</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>价格</translation>
    </message>
    <message>
        <source>Index levels</source>
        <translation>指数点位</translation>
    </message>
    <message>
        <source>%1 dated at a weekend: %2 of %3 (%4).</source>
        <translation>日期在周末的%1：%3 个中的 %2 个（%4）。</translation>
    </message>
    <message>
        <source>The ex-date is a Saturday.</source>
        <translation>除息日是星期六。</translation>
    </message>
    <message>
        <source>The ex-date is a Sunday.</source>
        <translation>除息日是星期日。</translation>
    </message>
    <message>
        <source>Ex-dates</source>
        <translation>除息日</translation>
    </message>
    <message>
        <source>No date falls on a Saturday or Sunday.</source>
        <translation>没有日期落在星期六或星期日。</translation>
    </message>
    <message>
        <source>Whole weeks seem to be a day out, as when time stamps are read in another time zone. Yahoo&apos;s files are a day early during daylight saving.</source>
        <translation>整周的数据似乎错开一天，就像时间戳按另一个时区读取时那样。Yahoo 的文件在夏令时期间早一天。</translation>
    </message>
    <message>
        <source>The exchange is shut then. The dates may be mistyped, or have their day and month exchanged.</source>
        <translation>那时交易所休市。日期可能录入有误，或日与月被对调。</translation>
    </message>
    <message>
        <source>None of them has prices, so no result depends on them.</source>
        <translation>它们都没有价格，因此没有结果依赖于它们。</translation>
    </message>
    <message>
        <source>Move the dates of those weeks by a day, and leave out any other weekend prices.</source>
        <translation>把这些周的日期移动一天，并略去其他周末价格。</translation>
    </message>
    <message>
        <source>Leave out the weekend prices and levels.</source>
        <translation>略去周末的价格和点位。</translation>
    </message>
    <message>
        <source>Weekend dates</source>
        <translation>周末日期</translation>
    </message>
    <message>
        <source>Prices, index levels or ex-dates on a Saturday or Sunday.</source>
        <translation>落在星期六或星期日的价格、指数点位或除息日。</translation>
    </message>
    <message>
        <source>the project has no prices for %1 (the nearest is %2)</source>
        <translation>项目中没有 %1 的价格（最相近的是 %2）</translation>
    </message>
    <message>
        <source>these events have no market data to measure %1 again from, so its new ex-date must come with corrections of cum_price and ex_price</source>
        <translation>这些事件没有可用于重新测量 %1 的市场数据，因此其新除息日必须同时附上 cum_price 和 ex_price 的更正</translation>
    </message>
    <message>
        <source>It follows from another correction.</source>
        <translation>它由另一项更正得出。</translation>
    </message>
    <message>
        <source>Listing order</source>
        <translation>列出顺序</translation>
    </message>
    <message>
        <source>Which of several files listed it. Of a dividend listed twice, the later listing is used.</source>
        <translation>多个文件中的哪一个列出了它。对于列出两次的股息，采用较后的记录。</translation>
    </message>
    <message>
        <source>Data checks</source>
        <translation>数据检查</translation>
    </message>
    <message>
        <source>Whether the data hide a fault that would move theta</source>
        <translation>数据中是否隐藏着会改变 theta 的缺陷</translation>
    </message>
    <message>
        <source>Not applied</source>
        <translation>未应用</translation>
    </message>
    <message>
        <source>The errors are %1.</source>
        <translation>标准误为%1。</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>bootstrap</source>
        <translation>自助法</translation>
    </message>
    <message>
        <source>Warning about the data, not yet dealt with. %1</source>
        <translation>关于数据的警告，尚未处理。%1</translation>
    </message>
    <message>
        <source>The remedy of the check &quot;%1&quot; was applied to the data as they were read.</source>
        <translation>检查“%1”的补救措施已应用于读入的数据。</translation>
    </message>
    <message>
        <source>The events came ready-made, without the daily prices behind them, so some checks could not be made.</source>
        <translation>事件是现成导入的，没有其背后的每日价格，因此部分检查无法进行。</translation>
    </message>
    <message>
        <source>%1 firms, %2 effective.</source>
        <translation>%1 家公司，有效 %2 家。</translation>
    </message>
    <message>
        <source>Where so few firms carry theta, the intervals are too narrow.</source>
        <translation>决定 theta 的公司如此之少时，区间过窄。</translation>
    </message>
    <message>
        <source>Day %1</source>
        <translation>第 %1 日</translation>
    </message>
    <message>
        <source>Trading days from the ex-date</source>
        <translation>距除息日的交易日数</translation>
    </message>
    <message>
        <source>Median fall ÷ dividend</source>
        <translation>跌幅中位数 ÷ 股息</translation>
    </message>
    <message>
        <source>A half-year</source>
        <translation>一个半年期</translation>
    </message>
    <message>
        <source>A half-year that is amiss</source>
        <translation>有异常的半年期</translation>
    </message>
    <message>
        <source>All events</source>
        <translation>所有事件</translation>
    </message>
    <message>
        <source>On which day does the price fall?</source>
        <translation>价格在哪一天下跌？</translation>
    </message>
    <message>
        <source>Median falls</source>
        <translation>跌幅中位数</translation>
    </message>
    <message>
        <source>N = %1 traded events, before any rule. Falls are net of the market&apos;s move. They should peak near 1 on day 0.</source>
        <translation>N = %1 个有成交的事件，未经任何规则筛选。跌幅已扣除市场变动。它们应在第 0 日达到接近 1 的峰值。</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Accepted: %1</source>
        <translation>已接受：%1</translation>
    </message>
    <message>
        <source>Rows concerned</source>
        <translation>相关的行</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>A check lists its first %1.</source>
        <translation>每项检查列出其前 %1 行。</translation>
    </message>
    <message>
        <source>They are adjusted for the market.</source>
        <translation>它们已作市场调整。</translation>
    </message>
    <message>
        <source>They are not adjusted for the market.</source>
        <translation>它们未作市场调整。</translation>
    </message>
    <message>
        <source>They are for Model %1.</source>
        <translation>它们针对模型 %1。</translation>
    </message>
    <message>
        <source>Held still: %1.</source>
        <translation>保持不变：%1。</translation>
    </message>
    <message>
        <source>Combinations that differ only in a setting that they do not use count once.</source>
        <translation>仅在其未使用的设置上有差别的组合只计一次。</translation>
    </message>
    <message>
        <source>Each period has one value for cash and credits alike.</source>
        <translation>每个时期的现金和抵免额共用一个值。</translation>
    </message>
    <message>
        <source>Each rolling window is a separate fit, with its own cash.</source>
        <translation>每个滚动窗口都是单独的拟合，有其自己的现金价值。</translation>
    </message>
    <message>
        <source>The sample has %1.</source>
        <translation>样本有 %1。</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>变体</translation>
    </message>
    <message>
        <source>Level %</source>
        <translation>置信水平 %</translation>
    </message>
    <message>
        <source>Low and High bound the interval for theta, at each row&apos;s level.</source>
        <translation>下限和上限是各行置信水平下 theta 区间的界限。</translation>
    </message>
    <message>
        <source>Low and High bound the %1% interval for theta.</source>
        <translation>下限和上限是 theta 的 %1% 区间的界限。</translation>
    </message>
    <message>
        <source>R² cannot be compared across models.</source>
        <translation>R² 不能在模型之间比较。</translation>
    </message>
    <message>
        <source>Classical, White&apos;s and firm-clustered errors where the estimator has them, and any other kind that was asked for.</source>
        <translation>估计量所具有的经典、White 和按公司聚类的标准误，以及所要求的其他种类。</translation>
    </message>
    <message>
        <source>Gamma is not the inputs table&apos;s: it is fixed by the distribution rate of %1 and the second factor (%2), which has no bootstrap.</source>
        <translation>gamma 并非取自输入表：它由分配率 %1 和第二因子（%2）确定，该因子没有自助法。</translation>
    </message>
    <message>
        <source>Gamma is not the inputs table&apos;s: it is from the distribution rate of %1 and the second factor (%2), in a bootstrap over firms.</source>
        <translation>gamma 并非取自输入表：它来自分配率 %1 和第二因子（%2），采用按公司的自助法。</translation>
    </message>
    <message>
        <source>On an asset base of $%1m, with each WACC input but gamma at its mean: cost of equity %2%, cost of debt %3%. Revenue here is the nominal return on capital and the tax allowance, before depreciation and operating costs.</source>
        <translation>资产基础为 $%1m，除 gamma 外的各项 WACC 输入均取均值：股权成本 %2%，债务成本 %3%。此处的收入是名义资本回报加税收补贴，未计折旧和运营成本。</translation>
    </message>
    <message>
        <source>Firms</source>
        <translation>公司</translation>
    </message>
    <message>
        <source>Firms in the sample.</source>
        <translation>样本中的公司数。</translation>
    </message>
    <message>
        <source>Effective</source>
        <translation>有效</translation>
    </message>
    <message>
        <source>How many equally informative firms would tell as much about theta. Under 20, clustered errors are too small.</source>
        <translation>需要多少家信息量相同的公司才能提供同样多关于 theta 的信息。低于 20 时，聚类标准误过小。</translation>
    </message>
    <message>
        <source>Blank</source>
        <translation>空白</translation>
    </message>
    <message>
        <source>Events that the rule could not judge, for want of a value.</source>
        <translation>规则因缺少数值而无法判断的事件。</translation>
    </message>
    <message>
        <source>Blank counts the events that a rule could not judge. A blank volume is removed, a blank fails every condition but !=, and other blanks stay.</source>
        <translation>“空白”统计规则无法判断的事件。成交量空白者被剔除；除 != 外，空白不满足任何条件；其他空白予以保留。</translation>
    </message>
    <message>
        <source>There is no check &quot;%1&quot;. Did you mean %2?</source>
        <translation>没有名为“%1”的检查。您是指 %2 吗？</translation>
    </message>
    <message>
        <source>Dates with no level, which were left out: %1.</source>
        <translation>没有点位而被略去的日期：%1。</translation>
    </message>
    <message>
        <source>%1 is new.</source>
        <translation>%1 是新的。</translation>
    </message>
    <message>
        <source>%1 has changed.</source>
        <translation>%1 已更改。</translation>
    </message>
    <message>
        <source>%1 has gone.</source>
        <translation>%1 已不存在。</translation>
    </message>
    <message>
        <source>This project does not know where its source files are: its data were simulated, pasted, or imported before paths were kept. Import the files again, keeping your scenarios.</source>
        <translation>此项目不知道其源文件在哪里：其数据是模拟的、粘贴的，或在开始保存路径之前导入的。请重新导入文件，并保留您的情景。</translation>
    </message>
    <message>
        <source>%1 cannot be found. Put it back, or import the files again, keeping your scenarios.</source>
        <translation>找不到 %1。请把它放回原处，或重新导入文件并保留您的情景。</translation>
    </message>
    <message>
        <source>%1 cannot be found, so the project&apos;s copy of its table stays.</source>
        <translation>找不到 %1，因此保留项目中该表的副本。</translation>
    </message>
    <message>
        <source>your own columns</source>
        <translation>您自己的列</translation>
    </message>
    <message>
        <source>altered</source>
        <translation>已改动</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>已移除</translation>
    </message>
    <message>
        <source>added</source>
        <translation>已添加</translation>
    </message>
    <message>
        <source>It is withdrawn.</source>
        <translation>它被撤回。</translation>
    </message>
    <message>
        <source>excluded from %1</source>
        <translation>已从 %1 中排除</translation>
    </message>
    <message>
        <source>It stays, and excludes nothing.</source>
        <translation>它被保留，但不排除任何事件。</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>情景</translation>
    </message>
    <message>
        <source>N before</source>
        <translation>之前的 N</translation>
    </message>
    <message>
        <source>N after</source>
        <translation>之后的 N</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>变化</translation>
    </message>
    <message>
        <source>Findings that no longer match</source>
        <translation>不再匹配的核查结果</translation>
    </message>
    <message>
        <source>What happens</source>
        <translation>处理方式</translation>
    </message>
    <message>
        <source>Events: %1 added, %2 removed, %3 altered. Corrections and exclusions that no longer match: %4.</source>
        <translation>事件：添加 %1 个，移除 %2 个，改动 %3 个。不再匹配的更正和排除项：%4。</translation>
    </message>
    <message>
        <source>The data would have a warning. %1</source>
        <translation>数据将会有一条警告。%1</translation>
    </message>
    <message>
        <source>This scenario&apos;s rules have every value that they need.</source>
        <translation>本情景的规则具备所需的全部数值。</translation>
    </message>
    <message>
        <source>Rules that could not judge some events, for want of a value: %1. A blank volume is removed, a blank fails every condition but !=, and other blanks stay.</source>
        <translation>因缺少数值而无法判断某些事件的规则：%1。成交量空白者被剔除；除 != 外，空白不满足任何条件；其他空白予以保留。</translation>
    </message>
    <message>
        <source>Blank cells</source>
        <translation>空白单元格</translation>
    </message>
    <message>
        <source>For each rule, the events that it could not judge.</source>
        <translation>每条规则无法判断的事件。</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>已接受</translation>
    </message>
    <message>
        <source>remedied</source>
        <translation>已补救</translation>
    </message>
    <message>
        <source>ok</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>已跳过</translation>
    </message>
    <message>
        <source>note</source>
        <translation>提示</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Data warning (%1). %2</source>
        <translation>数据警告（%1）。%2</translation>
    </message>
    <message>
        <source>%1 has no warning to accept.</source>
        <translation>%1 没有可接受的警告。</translation>
    </message>
    <message>
        <source>The market series &quot;%1&quot; cannot be read.</source>
        <translation>无法读取市场序列“%1”。</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>摘要</translation>
    </message>
    <message>
        <source>Puts these data under the project. Undo goes back.</source>
        <translation>让项目使用这些数据。撤销即可恢复。</translation>
    </message>
    <message>
        <source>Leaves the project as it is.</source>
        <translation>保持项目不变。</translation>
    </message>
    <message>
        <source>Nothing has changed yet. This is what would.</source>
        <translation>目前尚无任何改变。以下是将会发生的改变。</translation>
    </message>
    <message>
        <source>These events have no market data, so give the new day&apos;s values too.</source>
        <translation>这些事件没有市场数据，因此请同时给出新日期的各项数值。</translation>
    </message>
    <message>
        <source>A new ticker, ex-date, amount or currency measures the event again.</source>
        <translation>新的代码、除息日、金额或货币会使事件被重新测量。</translation>
    </message>
    <message>
        <source>The right value, in Australian dollars or as a fraction. Leave it empty if it is unknown.</source>
        <translation>正确的值，以澳元或小数表示。若未知则留空。</translation>
    </message>
    <message>
        <source>%1 is needed for the new ex-date.</source>
        <translation>新除息日需要%1。</translation>
    </message>
    <message>
        <source>Upgrading</source>
        <translation>升级</translation>
    </message>
    <message>
        <source>This column holds dates.</source>
        <translation>此列的值为日期。</translation>
    </message>
    <message>
        <source>This column holds text.</source>
        <translation>此列的值为文本。</translation>
    </message>
    <message>
        <source>This column holds numbers.</source>
        <translation>此列的值为数字。</translation>
    </message>
    <message>
        <source>This column holds numbers. Their unit: %1.</source>
        <translation>此列的值为数字。单位：%1。</translation>
    </message>
    <message>
        <source>Remedy: %1</source>
        <translation>补救：%1</translation>
    </message>
    <message>
        <source>Withdraw the remedy: %1</source>
        <translation>撤回补救措施：%1</translation>
    </message>
    <message>
        <source>Goes back to the data as they were read.</source>
        <translation>恢复为读入时的数据。</translation>
    </message>
    <message>
        <source>Reopen</source>
        <translation>重新打开</translation>
    </message>
    <message>
        <source>Why the data can stand as they are. It goes in the audit log and the report.</source>
        <translation>数据可以保持原样的理由。它会记入审计日志和报告。</translation>
    </message>
    <message>
        <source>Refresh from sources</source>
        <translation>从源文件刷新</translation>
    </message>
    <message>
        <source>No source file has changed.</source>
        <translation>没有源文件发生变化。</translation>
    </message>
    <message>
        <source>Re&amp;fresh from sources…</source>
        <translation>从源文件刷新(&amp;F)…</translation>
    </message>
    <message>
        <source>Withdraws your acceptance, so that the warning shows again.</source>
        <translation>撤回您的接受，使警告再次显示。</translation>
    </message>
    <message>
        <source>Apply the remedy…</source>
        <translation>应用补救措施…</translation>
    </message>
    <message>
        <source>Shows what it would change, before it changes anything.</source>
        <translation>在作出任何改变之前，先显示它会改变什么。</translation>
    </message>
    <message>
        <source>Withdraw the remedy…</source>
        <translation>撤回补救措施…</translation>
    </message>
    <message>
        <source>Use the jackknife</source>
        <translation>使用刀切法</translation>
    </message>
    <message>
        <source>Refits without each firm in turn. Its intervals hold up when few firms carry theta.</source>
        <translation>依次去掉每家公司后重新拟合。在决定 theta 的公司很少时，其区间仍然可靠。</translation>
    </message>
    <message>
        <source>See the checks</source>
        <translation>查看检查</translation>
    </message>
    <message>
        <source>The warning stays until you remedy it, or accept it with a reason.</source>
        <translation>警告会一直显示，直到您补救它或说明理由接受它。</translation>
    </message>
    <message>
        <source>Theta may be wrong. Warnings about the data: %1.</source>
        <translation>theta 可能有误。关于数据的警告：%1。</translation>
    </message>
    <message>
        <source>Events that it could not judge, for want of a value: %1.</source>
        <translation>因缺少数值而无法判断的事件：%1。</translation>
    </message>
    <message>
        <source>Apply a data check&apos;s remedy, by the check&apos;s id</source>
        <translation>按检查的 id 应用某项数据检查的补救措施</translation>
    </message>
    <message>
        <source>Let a data check&apos;s warning stand, as ID=REASON</source>
        <translation>接受某项数据检查的警告，格式为 ID=REASON</translation>
    </message>
    <message>
        <source>%1 has nothing to remedy in these data.</source>
        <translation>%1 在这些数据中没有可补救之处。</translation>
    </message>
    <message>
        <source>Remedy (%1). %2</source>
        <translation>补救措施（%1）。%2</translation>
    </message>
    <message>
        <source>Corrections that no longer match, and are withdrawn: %1. The audit log lists them.</source>
        <translation>不再匹配而被撤回的更正：%1。审计日志列出了它们。</translation>
    </message>
    <message>
        <source>Look for faults in the data that would move theta</source>
        <translation>查找数据中会改变 theta 的缺陷</translation>
    </message>
    <message>
        <source>Data note (%1). %2</source>
        <translation>数据提示（%1）。%2</translation>
    </message>
    <message>
        <source>The events CSV to write, or a .gamma project, which also keeps the market data</source>
        <translation>要写入的事件 CSV，或 .gamma 项目（后者还保存市场数据）</translation>
    </message>
    <message>
        <source>Nothing was saved. To accept the changes, give --out.</source>
        <translation>未保存任何内容。若要接受这些改变，请给出 --out。</translation>
    </message>
    <message>
        <source>Read a project&apos;s source files again, and show what would change</source>
        <translation>重新读取项目的源文件，并显示将会发生的改变</translation>
    </message>
    <message>
        <source>A .gamma file</source>
        <translation>一个 .gamma 文件</translation>
    </message>
    <message>
        <source>Accept the changes, and save the project here</source>
        <translation>接受这些改变，并把项目保存到此处</translation>
    </message>
    <message>
        <source>%1 (approximate)</source>
        <translation>%1（近似）</translation>
    </message>
    <message>
        <source>Bellamy and Gray 2004</source>
        <translation>Bellamy 和 Gray 2004</translation>
    </message>
    <message>
        <source>Beggs and Skeels 2006</source>
        <translation>Beggs 和 Skeels 2006</translation>
    </message>
    <message>
        <source>%1 Correct them, or leave them out with --import bad_rows=skip</source>
        <translation>%1 请更正它们，或用 --import bad_rows=skip 将其略去</translation>
    </message>
    <message>
        <source>Rows that cannot be read: %1 of %2.</source>
        <translation>无法读取的行：%2 行中的 %1 行。</translation>
    </message>
    <message>
        <source>Mappings</source>
        <translation>映射</translation>
    </message>
    <message>
        <source>Projects</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>The tickers of %1 are code numbers, whose names are in a catalogue that is not beside it. Put formats.sas7bcat there, or name the column to use the numbers.</source>
        <translation>%1 的代码是编号，其名称存放在格式目录中，但该目录不在文件旁。请将 formats.sas7bcat 放到该处，或指定该列以直接使用编号。</translation>
    </message>
    <message>
        <source>The dates are six digits, and were read as year, month and day.</source>
        <translation>日期为六位数字，已按年、月、日读取。</translation>
    </message>
    <message>
        <source>The dates are plain numbers, and may follow the system %1 or %2.</source>
        <translation>日期为纯数字，可能属于 %1 或 %2 日期系统。</translation>
    </message>
    <message>
        <source>The dates are day numbers, and were counted from %1.</source>
        <translation>日期为天数编号，已从 %1 起算。</translation>
    </message>
    <message>
        <source>is a formula that was never calculated. Open the workbook in a spreadsheet and save it</source>
        <translation>是从未计算过的公式。请在电子表格软件中打开该工作簿并保存</translation>
    </message>
    <message>
        <source>%1 still holds rows that were deleted in SAS (%2), and they cannot be told from the rest. Copy it in a DATA step, which leaves them behind.</source>
        <translation>%1 仍含有已在 SAS 中删除的行（%2），且无法与其余行区分。请用 DATA 步复制该文件，以去除这些行。</translation>
    </message>
    <message>
        <source>Excel counts days from 1900, or on older Macs from 1904. SAS and Stata count from 1960, and R from 1970.</source>
        <translation>Excel 从 1900 年起计算天数，较旧的 Mac 从 1904 年起。SAS 和 Stata 从 1960 年起，R 从 1970 年起。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in %2, and an events table&apos;s amounts must be in Australian dollars. Convert them, or say that they were only declared in it.</source>
        <translation>“%1”以 %2 计价，而事件表的金额必须是澳元。请先换算，或注明它们只是以该货币宣派。</translation>
    </message>
    <message>
        <source>By the heading &quot;%1&quot;, the currency is %2.</source>
        <translation>根据标题“%1”，货币为 %2。</translation>
    </message>
    <message>
        <source>Some columns were told by their values: %1.</source>
        <translation>部分列是根据其数值识别的：%1。</translation>
    </message>
    <message>
        <source>Cells of %1 that hold an error, such as &quot;%2&quot;, and were read as missing: %3.</source>
        <translation>%1 中含有错误（如“%2”）并按缺失值读取的单元格：%3。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is not used, and may be %2. The option %2 changes that.</source>
        <translation>列“%1”未被使用，它可能是 %2。可用选项 %2 更改。</translation>
    </message>
    <message>
        <source>%1 is in %2. Prices are taken to be in Australian dollars.</source>
        <translation>%1 以 %2 计价。价格将视为澳元。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is adjusted for later splits and issues, so it is not what was traded or paid. Prices and dividends must be on one basis; Datastream&apos;s unadjusted fields are UP and UDD.</source>
        <translation>“%1”已按其后的拆股和发行调整，并非实际成交或派付的数额。价格与股息必须口径一致；Datastream 的未调整字段为 UP 和 UDD。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a bid-ask midpoint, not the price of a trade.</source>
        <translation>“%1”是买卖报价的中间价，而非成交价。</translation>
    </message>
    <message>
        <source>Negative prices under &quot;%1&quot; mark a bid-ask midpoint on a day with no closing trade. Their sign was dropped.</source>
        <translation>“%1”下的负价格表示当日没有收盘成交，取的是买卖报价的中间价。已去掉负号。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was read as the cash dividend: Refinitiv&apos;s gross is before withholding tax, and has no franking credit in it.</source>
        <translation>“%1”已按现金股息读取：Refinitiv 的总额指预扣税之前的金额，不含抵免额。</translation>
    </message>
    <message>
        <source>Which series of %1 is wanted? It has %2.</source>
        <translation>需要 %1 中的哪个序列？它包含 %2。</translation>
    </message>
    <message>
        <source>missing takes numbers between commas, such as -99.99,-999.</source>
        <translation>missing 应为以逗号分隔的数字，例如 -99.99,-999。</translation>
    </message>
    <message>
        <source>%1 has no column of dates with series beside it.</source>
        <translation>%1 中没有旁边带有序列的日期列。</translation>
    </message>
    <message>
        <source>%1 quotes some rates each way round. Put them in two files.</source>
        <translation>%1 中的汇率有两种报价方向。请分别放入两个文件。</translation>
    </message>
    <message>
        <source>The table was reshaped to a row for each series and date. Series: %1 (%2).</source>
        <translation>该表已重排为每个序列每个日期一行。序列：%1（%2）。</translation>
    </message>
    <message>
        <source>Sheets that hold no series, and were skipped: %1.</source>
        <translation>不含序列而被跳过的工作表：%1。</translation>
    </message>
    <message>
        <source>Columns that name no field were read as &quot;%1&quot;.</source>
        <translation>未注明字段的列已按“%1”读取。</translation>
    </message>
    <message>
        <source>an amount in dollars</source>
        <translation>以元计的金额</translation>
    </message>
    <message>
        <source>an amount in cents</source>
        <translation>以分计的金额</translation>
    </message>
    <message>
        <source>As the title says, %1 was read as missing.</source>
        <translation>依照标题说明，%1 已按缺失值读取。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; looks like the franking credit, not the share that is franked.</source>
        <translation>“%1”看起来是抵免额，而不是抵免比例。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may be the share that is franked, or the franked amount.</source>
        <translation>“%1”可能是抵免比例，也可能是附带抵免的股息金额。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was read as the franked amount, and divided by the dividend.</source>
        <translation>“%1”已按附带抵免的股息金额读取，并除以股息。</translation>
    </message>
    <message>
        <source>is not a dividend, so its row was left out</source>
        <translation>不是股息，因此该行未被读入</translation>
    </message>
    <message>
        <source>%1, sheet %2</source>
        <translation>%1，工作表 %2</translation>
    </message>
    <message>
        <source>The table &quot;%1&quot; has no rows.</source>
        <translation>表“%1”没有数据行。</translation>
    </message>
    <message>
        <source>No row of the table &quot;%1&quot; can be read.</source>
        <translation>表“%1”中没有可读取的行。</translation>
    </message>
    <message>
        <source>The table &quot;%1&quot; has no usable value of %2 in any row.</source>
        <translation>表“%1”的所有行都没有可用的 %2 值。</translation>
    </message>
    <message>
        <source>Columns that name no series, and were skipped: %1 (%2).</source>
        <translation>未注明序列而被跳过的列：%1（%2）。</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>布局</translation>
    </message>
    <message>
        <source>A long table has a row for each share and day. A wide one has a column, block or sheet for each share.</source>
        <translation>长表中每只股票每天占一行。宽表中每只股票占一列、一个区块或一张工作表。</translation>
    </message>
    <message>
        <source>Missing codes</source>
        <translation>缺失值代码</translation>
    </message>
    <message>
        <source>Numbers that stand for no value, with commas between them.</source>
        <translation>表示没有数值的数字，以逗号分隔。</translation>
    </message>
    <message>
        <source>long</source>
        <translation>长表</translation>
    </message>
    <message>
        <source>wide</source>
        <translation>宽表</translation>
    </message>
    <message>
        <source>a folder has that name</source>
        <translation>已有同名文件夹</translation>
    </message>
    <message>
        <source>%1 cannot be written, and some earlier files could not be put back. They are in %2.</source>
        <translation>无法写入 %1，且部分原有文件未能放回。它们在 %2。</translation>
    </message>
    <message>
        <source>OpenSSL cannot compute a checksum. Check its installation.</source>
        <translation>OpenSSL 无法计算校验和。请检查其安装。</translation>
    </message>
    <message>
        <source>FGLS needs every event&apos;s %2 and %3, and they are missing for %1. Turn the size rule on, or add those columns.</source>
        <translation>FGLS 需要每个事件的%2和%3，而 %1 缺少这些值。请开启规模规则，或添加这些列。</translation>
    </message>
    <message>
        <source>LAD</source>
        <translation>LAD</translation>
    </message>
    <message>
        <source>LTS</source>
        <translation>LTS</translation>
    </message>
    <message>
        <source>Bisquare M</source>
        <translation>双平方 M</translation>
    </message>
    <message>
        <source>Bisquare M is bisquare reweighting from least squares at k = %1, with the median absolute residual as its scale.</source>
        <translation>双平方 M 从最小二乘出发，以 k = %1 作双平方重加权，并以残差绝对值的中位数为尺度。</translation>
    </message>
    <message>
        <source>MM (as R)</source>
        <translation>MM（同 R）</translation>
    </message>
    <message>
        <source>MM (as R) is the MM estimator as R&apos;s rlm defines it: an S start with 50% breakdown, and then bisquare reweighting at k = %1.</source>
        <translation>MM（同 R）是 R 的 rlm 所定义的 MM 估计量：先用崩溃点 50% 的 S 估计起步，再以 k = %1 作双平方重加权。</translation>
    </message>
    <message>
        <source>MM (as SAS)</source>
        <translation>MM（同 SAS）</translation>
    </message>
    <message>
        <source>MM (as SAS) is Yohai&apos;s MM estimator as SAS ROBUSTREG defines it: a least-trimmed-squares start, the M-scale of its residuals (k = 2.9366), and then bisquare reweighting at k = %1.</source>
        <translation>MM（同 SAS）是 SAS ROBUSTREG 所定义的 Yohai MM 估计量：以最小截尾平方起步，取其残差的 M 尺度（k = 2.9366），再以 k = %1 作双平方重加权。</translation>
    </message>
    <message>
        <source>Least squares</source>
        <translation>最小二乘</translation>
    </message>
    <message>
        <source>Least squares minimises the sum of squared residuals.</source>
        <translation>最小二乘使残差平方和最小。</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>S minimises the bisquare M-scale of the residuals, with 25% breakdown.</source>
        <translation>S 使残差的双平方 M 尺度最小，崩溃点为 25%。</translation>
    </message>
    <message>
        <source>days %1 to %2</source>
        <translation>第 %1 至 %2 天</translation>
    </message>
    <message>
        <source>expected return %1</source>
        <translation>预期收益%1</translation>
    </message>
    <message>
        <source>winsorised at %1%</source>
        <translation>按 %1% 缩尾</translation>
    </message>
    <message>
        <source>as SFG: firm-clustered, or classical if robust</source>
        <translation>同 SFG：按公司聚类，稳健拟合则用经典标准误</translation>
    </message>
    <message>
        <source>as SFG</source>
        <translation>同 SFG</translation>
    </message>
    <message>
        <source>For M and MM: events further than this many scales from the line get no weight. The estimator&apos;s own is 3.44 in SAS&apos;s MM, and otherwise 4.685.</source>
        <translation>用于 M 和 MM：离直线超过这么多个尺度的事件不获权重。估计量自带的值在 SAS 的 MM 中为 3.44，其余为 4.685。</translation>
    </message>
    <message>
        <source>its own</source>
        <translation>自带值</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>规模</translation>
    </message>
    <message>
        <source>Trading</source>
        <translation>交易</translation>
    </message>
    <message>
        <source>Securities</source>
        <translation>证券</translation>
    </message>
    <message>
        <source>The market</source>
        <translation>市场</translation>
    </message>
    <message>
        <source>Our MM follows SAS&apos;s manual, and its errors are unconfirmed against SAS.</source>
        <translation>我们的 MM 依据 SAS 手册，其标准误未经 SAS 验证。</translation>
    </message>
    <message>
        <source>Capital returns</source>
        <translation>资本返还</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>A day with no trade takes the last close, so an untraded ex-date shows no drop.</source>
        <translation>无成交的日子沿用上一收盘价，因此无成交的除息日不显示跌幅。</translation>
    </message>
    <message>
        <source>Defaults</source>
        <translation>默认</translation>
    </message>
    <message>
        <source>Only moves on the ex-date count: the data have no %1 column.</source>
        <translation>只计除息日的变动：数据没有“%1”列。</translation>
    </message>
    <message>
        <source>Removes events close to a split, bonus or rights issue, which moves the price for other reasons. Every preset does this.</source>
        <translation>去除临近拆股、送股或配股的事件，这些会因别的原因改变价格。每个预设都这样做。</translation>
    </message>
    <message>
        <source>Within days</source>
        <translation>间隔天数</translation>
    </message>
    <message>
        <source>Volatility from</source>
        <translation>波动率取自</translation>
    </message>
    <message>
        <source>the year before</source>
        <translation>此前一年</translation>
    </message>
    <message>
        <source>either side</source>
        <translation>前后两侧</translation>
    </message>
    <message>
        <source>is one of</source>
        <translation>属于</translation>
    </message>
    <message>
        <source>is not one of</source>
        <translation>不属于</translation>
    </message>
    <message>
        <source>$%1m</source>
        <translation>%1 百万元</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 或 %2</translation>
    </message>
    <message>
        <source>A test that an event must pass, such as a yield below 8%.</source>
        <translation>事件必须通过的检验，例如收益率低于 8%。</translation>
    </message>
    <message>
        <source>It selects on the outcome, and can bias theta.</source>
        <translation>它按结果筛选，可能使 theta 有偏。</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>残差</translation>
    </message>
    <message>
        <source>Removes events further than this from the least-squares line, in standard errors of the fit without them. The usual bound is 3.</source>
        <translation>去除离最小二乘直线超过此距离的事件，以不含该事件的拟合的标准误计。常用界限为 3。</translation>
    </message>
    <message>
        <source>Cook&apos;s distance</source>
        <translation>Cook 距离</translation>
    </message>
    <message>
        <source>Removes events that pull the whole line: those whose Cook&apos;s distance, times N, is above this. The usual bound is 4.</source>
        <translation>去除拉动整条直线的事件：其 Cook 距离乘以 N 高于此值。常用界限为 4。</translation>
    </message>
    <message>
        <source>DFBETAS</source>
        <translation>DFBETAS</translation>
    </message>
    <message>
        <source>Winsorise</source>
        <translation>缩尾</translation>
    </message>
    <message>
        <source>Removes nothing, but pulls each tail of the scaled drop in to this percentile.</source>
        <translation>不去除事件，而是把缩放后跌幅的两尾拉回到此百分位。</translation>
    </message>
    <message>
        <source>Outliers</source>
        <translation>离群值</translation>
    </message>
    <message>
        <source>One pass, after every other rule, judged on the least-squares fit of the scenario&apos;s model, so that all fits share one sample. It selects on the outcome.</source>
        <translation>在其他所有规则之后执行一遍，依据情景模型的最小二乘拟合判断，使所有拟合共用一个样本。它按结果筛选。</translation>
    </message>
    <message>
        <source>Outliers could not be judged. %1</source>
        <translation>无法判断离群值。%1</translation>
    </message>
    <message>
        <source>Keep trusts</source>
        <translation>保留信托</translation>
    </message>
    <message>
        <source>Cum day</source>
        <translation>含息日</translation>
    </message>
    <message>
        <source>Ex day</source>
        <translation>除息后日</translation>
    </message>
    <message>
        <source>Expected return</source>
        <translation>预期收益</translation>
    </message>
    <message>
        <source>as the index</source>
        <translation>同指数</translation>
    </message>
    <message>
        <source>by its beta</source>
        <translation>按其 beta</translation>
    </message>
    <message>
        <source>at its own mean</source>
        <translation>按自身均值</translation>
    </message>
    <message>
        <source>Another price window</source>
        <translation>另一价格窗口</translation>
    </message>
    <message>
        <source>Prices are not adjusted for the market&apos;s move: the data have no %1 column.</source>
        <translation>价格未按市场变动调整：数据没有“%1”列。</translation>
    </message>
    <message>
        <source>%1, %2: %3 was not applied.</source>
        <translation>%1，%2：未应用%3。</translation>
    </message>
    <message>
        <source>Package = 1</source>
        <translation>组合价值 = 1</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>拟合</translation>
    </message>
    <message>
        <source>the headline&apos;s</source>
        <translation>同主要结果</translation>
    </message>
    <message>
        <source>least squares too</source>
        <translation>另加最小二乘</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行</translation>
    </message>
    <message>
        <source>as the ERA</source>
        <translation>同 ERA</translation>
    </message>
    <message>
        <source>company tax rates</source>
        <translation>公司税率</translation>
    </message>
    <message>
        <source>shared</source>
        <translation>共用</translation>
    </message>
    <message>
        <source>one for each</source>
        <translation>各自一个</translation>
    </message>
    <message>
        <source>Too few events: a fit needs %1.</source>
        <translation>事件太少：拟合需要 %1 个。</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 和 %2</translation>
    </message>
    <message>
        <source>adjusted</source>
        <translation>已调整</translation>
    </message>
    <message>
        <source>unadjusted</source>
        <translation>未调整</translation>
    </message>
    <message>
        <source>It needs prices from 21 to 60 trading days before or after the ex-dates. %1</source>
        <translation>需要除息日前后第 21 至 60 个交易日的价格。%1</translation>
    </message>
    <message>
        <source>On %1 days with no dividend, theta averages %2 with an SD of %3.</source>
        <translation>在 %1 个无股息的日子里，theta 平均为 %2，标准差为 %3。</translation>
    </message>
    <message>
        <source>Excess returns on days −5 to −1 sum to %1% (error %2%).</source>
        <translation>第 −5 至 −1 天的超额收益合计 %1%（标准误 %2%）。</translation>
    </message>
    <message>
        <source>Abnormal volume needs volumes from 31 to 90 trading days before the ex-dates.</source>
        <translation>异常成交量需要除息日前第 31 至 90 个交易日的成交量。</translation>
    </message>
    <message>
        <source>Volume is %1 times its usual level on day −1, and %2 times on the ex-date.</source>
        <translation>第 −1 天的成交量为平常的 %1 倍，除息日为 %2 倍。</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>自 %1 起</translation>
    </message>
    <message>
        <source>There is no column &quot;%1&quot; to group by. Did you mean %2?</source>
        <translation>没有可供分组的“%1”列。是否指 %2？</translation>
    </message>
    <message>
        <source>That makes %1 groups, and there can be %2. Name the ones to keep, or choose another column.</source>
        <translation>这会分成 %1 组，而最多可有 %2 组。请指明要保留的组，或另选一列。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value of %2 to cut at.</source>
        <translation>“%1”不是可用于划分%2的值。</translation>
    </message>
    <message>
        <source>before %1</source>
        <translation>%1 之前</translation>
    </message>
    <message>
        <source>below %1</source>
        <translation>低于 %1</translation>
    </message>
    <message>
        <source>from %1, before %2</source>
        <translation>自 %1 起，%2 之前</translation>
    </message>
    <message>
        <source>%1 to below %2</source>
        <translation>%1 至低于 %2</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>自 %1 起</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 及以上</translation>
    </message>
    <message>
        <source>No event in the sample has the %1 &quot;%2&quot;. Did you mean %3?</source>
        <translation>样本中没有事件的%1为“%2”。是否指 %3？</translation>
    </message>
    <message>
        <source>(blank)</source>
        <translation>（空白）</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1；%2</translation>
    </message>
    <message>
        <source>Size, % of the index</source>
        <translation>规模，占指数 %</translation>
    </message>
    <message>
        <source>Dividend, $</source>
        <translation>股息，元</translation>
    </message>
    <message>
        <source>Credit, $</source>
        <translation>抵免额，元</translation>
    </message>
    <message>
        <source>%1 has no tuning constant to sweep. Choose M or MM.</source>
        <translation>%1 没有可扫描的调节常数。请选择 M 或 MM。</translation>
    </message>
    <message>
        <source>ordinary</source>
        <translation>普通</translation>
    </message>
    <message>
        <source>stapled</source>
        <translation>合订证券</translation>
    </message>
    <message>
        <source>trust</source>
        <translation>信托</translation>
    </message>
    <message>
        <source>fund</source>
        <translation>基金</translation>
    </message>
    <message>
        <source>depositary interest</source>
        <translation>存托权益</translation>
    </message>
    <message>
        <source>foreign</source>
        <translation>境外</translation>
    </message>
    <message>
        <source>other</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>special</source>
        <translation>特别</translation>
    </message>
    <message>
        <source>capital return</source>
        <translation>资本返还</translation>
    </message>
    <message>
        <source>scrip</source>
        <translation>以股代息</translation>
    </message>
    <message>
        <source>cum day</source>
        <translation>含息日</translation>
    </message>
    <message>
        <source>ex-date</source>
        <translation>除息日</translation>
    </message>
    <message>
        <source>both days</source>
        <translation>两天都有</translation>
    </message>
    <message>
        <source>first only</source>
        <translation>仅第一家</translation>
    </message>
    <message>
        <source>second only</source>
        <translation>仅第二家</translation>
    </message>
    <message>
        <source>A range needs a low and a high, in that order.</source>
        <translation>范围需要下限和上限，且下限在前。</translation>
    </message>
    <message>
        <source>Give a theta, a range, or both.</source>
        <translation>请给出 theta、范围或两者。</translation>
    </message>
    <message>
        <source>Give the two amounts or a share, and not both.</source>
        <translation>请给出两个金额或一个比例，不要同时给出。</translation>
    </message>
    <message>
        <source>It must lie between 0 and the equity on issue.</source>
        <translation>它必须介于 0 和已发行股本之间。</translation>
    </message>
    <message>
        <source>A weight cannot be negative.</source>
        <translation>权重不能为负。</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>研究</translation>
    </message>
    <message>
        <source>Decisions</source>
        <translation>裁定</translation>
    </message>
    <message>
        <source>Equity ownership</source>
        <translation>股权持有</translation>
    </message>
    <message>
        <source>Scope and date</source>
        <translation>范围和日期</translation>
    </message>
    <message>
        <source>On issue</source>
        <translation>已发行</translation>
    </message>
    <message>
        <source>Held abroad</source>
        <translation>境外持有</translation>
    </message>
    <message>
        <source>Residents&apos; share</source>
        <translation>居民所占比例</translation>
    </message>
    <message>
        <source>Two measures</source>
        <translation>两种度量</translation>
    </message>
    <message>
        <source>Credits created</source>
        <translation>产生的抵免额</translation>
    </message>
    <message>
        <source>Distributed, by franking balances</source>
        <translation>已分配，按抵免余额</translation>
    </message>
    <message>
        <source>Distributed, by dividends</source>
        <translation>已分配，按股息</translation>
    </message>
    <message>
        <source>SFG&apos;s reply</source>
        <translation>SFG 的答复</translation>
    </message>
    <message>
        <source>Extra risk-free rate in a segmented market</source>
        <translation>分割市场中额外的无风险利率</translation>
    </message>
    <message>
        <source>Studies to weigh</source>
        <translation>待权衡的研究</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>计入</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>标准误</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>Approach</source>
        <translation>途径</translation>
    </message>
    <message>
        <source>No study is counted. Tick some in the table &quot;Studies to weigh&quot;.</source>
        <translation>没有计入任何研究。请在“待权衡的研究”表中勾选。</translation>
    </message>
    <message>
        <source>No approach has any weight. Give some in the table &quot;Weights&quot;.</source>
        <translation>所有途径都没有权重。请在“权重”表中给出。</translation>
    </message>
    <message>
        <source>Company tax rate</source>
        <translation>公司税率</translation>
    </message>
    <message>
        <source>Profit before tax</source>
        <translation>税前利润</translation>
    </message>
    <message>
        <source>Investors&apos; tax</source>
        <translation>投资者的税</translation>
    </message>
    <message>
        <source>Personal tax rate</source>
        <translation>个人税率</translation>
    </message>
    <message>
        <source>Share of holders who can use credits</source>
        <translation>能使用抵免额的持有人比例</translation>
    </message>
    <message>
        <source>Grossing up</source>
        <translation>还原为税前</translation>
    </message>
    <message>
        <source>Required return</source>
        <translation>要求收益</translation>
    </message>
    <message>
        <source>First gamma</source>
        <translation>第一个 gamma</translation>
    </message>
    <message>
        <source>Second gamma</source>
        <translation>第二个 gamma</translation>
    </message>
    <message>
        <source>Return and price</source>
        <translation>收益与价格</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>价格</translation>
    </message>
    <message>
        <source>Officer&apos;s firm</source>
        <translation>Officer 的公司</translation>
    </message>
    <message>
        <source>Interest</source>
        <translation>利息</translation>
    </message>
    <message>
        <source>Cost of equity</source>
        <translation>股权成本</translation>
    </message>
    <message>
        <source>Valuation</source>
        <translation>估值</translation>
    </message>
    <message>
        <source>Cash flow</source>
        <translation>现金流</translation>
    </message>
    <message>
        <source>Company tax</source>
        <translation>公司税</translation>
    </message>
    <message>
        <source>Credits, first case</source>
        <translation>抵免额，第一种情形</translation>
    </message>
    <message>
        <source>Credits, second case</source>
        <translation>抵免额，第二种情形</translation>
    </message>
    <message>
        <source>Utilisation rate</source>
        <translation>利用率</translation>
    </message>
    <message>
        <source>Risk premium</source>
        <translation>风险溢价</translation>
    </message>
    <message>
        <source>Growth</source>
        <translation>增长率</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be worked out from these inputs, since it divides by zero.</source>
        <translation>无法由这些输入算出“%1”，因为除数为零。</translation>
    </message>
    <message>
        <source>Credit, capped at the tax paid</source>
        <translation>抵免额，以已缴税款为限</translation>
    </message>
    <message>
        <source>Tax of the holders who can use credits</source>
        <translation>能使用抵免额的持有人的税</translation>
    </message>
    <message>
        <source>Tax of those who cannot</source>
        <translation>不能使用者的税</translation>
    </message>
    <message>
        <source>Effective company rate</source>
        <translation>实际公司税率</translation>
    </message>
    <message>
        <source>%1, at gamma %2</source>
        <translation>%1，gamma 为 %2</translation>
    </message>
    <message>
        <source>Value of the credits</source>
        <translation>抵免额的价值</translation>
    </message>
    <message>
        <source>Credits distributed</source>
        <translation>已分配的抵免额</translation>
    </message>
    <message>
        <source>Next price, with the profit kept</source>
        <translation>下期价格，含留存利润</translation>
    </message>
    <message>
        <source>Credits&apos; share of the price, %</source>
        <translation>抵免额占价格的比例，%</translation>
    </message>
    <message>
        <source>Profit after interest</source>
        <translation>扣除利息后的利润</translation>
    </message>
    <message>
        <source>To shareholders, with the credits</source>
        <translation>归股东，含抵免额</translation>
    </message>
    <message>
        <source>Value of the equity</source>
        <translation>股权价值</translation>
    </message>
    <message>
        <source>Discount rate less growth</source>
        <translation>贴现率减增长率</translation>
    </message>
    <message>
        <source>Growth must be below the discount rate, or the value has no limit.</source>
        <translation>增长率必须低于贴现率，否则价值没有上限。</translation>
    </message>
    <message>
        <source>Value with credits of %1</source>
        <translation>抵免额为 %1 时的价值</translation>
    </message>
    <message>
        <source>uniform</source>
        <translation>均匀</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>正态</translation>
    </message>
    <message>
        <source>truncated normal</source>
        <translation>截断正态</translation>
    </message>
    <message>
        <source>non-refundable</source>
        <translation>不可退还</translation>
    </message>
    <message>
        <source>excess</source>
        <translation>超额</translation>
    </message>
    <message>
        <source>refundable</source>
        <translation>可退还</translation>
    </message>
    <message>
        <source>First gamma to compare</source>
        <translation>比较的第一个 gamma</translation>
    </message>
    <message>
        <source>Second gamma to compare</source>
        <translation>比较的第二个 gamma</translation>
    </message>
    <message>
        <source>Ownership</source>
        <translation>持股</translation>
    </message>
    <message>
        <source>Which row of the table of equity ownership gives the residents&apos; share. If empty, the typed value.</source>
        <translation>用股权持有表的哪一行作为居民所占比例。留空则用输入值。</translation>
    </message>
    <message>
        <source>The table of equity ownership has no row &quot;%1&quot;. Did you mean &quot;%2&quot;?</source>
        <translation>股权持有表没有“%1”这一行。是否指“%2”？</translation>
    </message>
    <message>
        <source>%1 has only tickers. A table of firms needs another column, such as a sector.</source>
        <translation>%1 只有代码。公司表还需要另一列，例如行业。</translation>
    </message>
    <message>
        <source>%1, row %2: %3 is listed before, with other values. Keep one row for each firm.</source>
        <translation>%1，第 %2 行：%3 此前已列出，且值不同。每家公司请只保留一行。</translation>
    </message>
    <message>
        <source>None of the table&apos;s tickers, such as %1, is among the events&apos;, such as %2.</source>
        <translation>表中的代码（如 %1）均不在事件的代码（如 %2）之中。</translation>
    </message>
    <message>
        <source>It lists %1 of the %2 firms.</source>
        <translation>它列出了 %2 家公司中的 %1 家。</translation>
    </message>
    <message>
        <source>The others, such as %1, are left blank.</source>
        <translation>其余公司（如 %1）留空。</translation>
    </message>
    <message>
        <source>Table of firms</source>
        <translation>公司表</translation>
    </message>
    <message>
        <source>A row for each firm: its ticker, then any columns to group or filter by, such as its sector.</source>
        <translation>每家公司一行：先是代码，然后是用于分组或筛选的任意列，例如行业。</translation>
    </message>
    <message>
        <source>%1 cents</source>
        <translation>%1 分</translation>
    </message>
    <message>
        <source>Cents of a dollar of profit</source>
        <translation>一元利润中的分数</translation>
    </message>
    <message>
        <source>Further personal tax</source>
        <translation>另缴的个人税</translation>
    </message>
    <message>
        <source>Company tax not refunded</source>
        <translation>未退还的公司税</translation>
    </message>
    <message>
        <source>Where a dollar of profit goes</source>
        <translation>一元利润的去向</translation>
    </message>
    <message>
        <source>The dividend is %1 cents, with a credit of %2. The resident keeps %3 cents, and the foreigner %1.</source>
        <translation>股息为 %1 分，附带 %2 分抵免额。居民留下 %3 分，外国人留下 %1 分。</translation>
    </message>
    <message>
        <source>For the cash</source>
        <translation>现金部分</translation>
    </message>
    <message>
        <source>For the credit</source>
        <translation>抵免额部分</translation>
    </message>
    <message>
        <source>One share across its ex-date</source>
        <translation>一只股票跨过除息日</translation>
    </message>
    <message>
        <source>The credit is %1 cents. The price drops by %2 cents.</source>
        <translation>抵免额为 %1 分。价格下跌 %2 分。</translation>
    </message>
    <message>
        <source>Drop ÷ dividend</source>
        <translation>跌幅 ÷ 股息</translation>
    </message>
    <message>
        <source>One event</source>
        <translation>单个事件</translation>
    </message>
    <message>
        <source>The average so far, and its interval</source>
        <translation>迄今的平均值及其区间</translation>
    </message>
    <message>
        <source>The truth, %1</source>
        <translation>真值 %1</translation>
    </message>
    <message>
        <source>From one noisy day to the average of thousands</source>
        <translation>从嘈杂的一天到数千天的平均</translation>
    </message>
    <message>
        <source>The average is %1, its standard error %2, and its interval %3 to %4.</source>
        <translation>平均值为 %1，标准误为 %2，区间为 %3 至 %4。</translation>
    </message>
    <message>
        <source>Company tax, %</source>
        <translation>公司税，%</translation>
    </message>
    <message>
        <source>The resident&apos;s tax, %</source>
        <translation>居民的税率，%</translation>
    </message>
    <message>
        <source>Dividend, cents</source>
        <translation>股息，分</translation>
    </message>
    <message>
        <source>Franked, %</source>
        <translation>抵免比例，%</translation>
    </message>
    <message>
        <source>Which sample</source>
        <translation>第几个样本</translation>
    </message>
    <message>
        <source>A misdated dividend: it went ex on %1.</source>
        <translation>股息日期有误：实际于 %1 除息。</translation>
    </message>
    <message>
        <source>A two-for-one split on the ex-date, missing from the capital changes.</source>
        <translation>除息日一拆二，股本变动表中未列出。</translation>
    </message>
    <message>
        <source>Cents for dollars: the dividend was $%1.</source>
        <translation>把分当成了元：股息实为 %1 元。</translation>
    </message>
    <message>
        <source>A takeover bid on the ex-date, missing from the announcements.</source>
        <translation>除息日有收购要约，公告表中未列出。</translation>
    </message>
    <message>
        <source>The firms&apos; notices to the exchange, to check the vendor&apos;s tables against. All are simulated.</source>
        <translation>各公司向交易所发布的公告，用于核对数据商的表。全部为模拟数据。</translation>
    </message>
    <message>
        <source>Goes ex a dividend of %1 %2, %3% franked.</source>
        <translation>除息，股息 %1 %2，抵免比例 %3%。</translation>
    </message>
    <message>
        <source>Each share is split into two.</source>
        <translation>每股拆为两股。</translation>
    </message>
    <message>
        <source>The board has received a takeover bid.</source>
        <translation>董事会收到收购要约。</translation>
    </message>
    <message>
        <source>You mended or removed it in the file.</source>
        <translation>你在文件中改正或删除了它。</translation>
    </message>
    <message>
        <source>You corrected it.</source>
        <translation>你更正了它。</translation>
    </message>
    <message>
        <source>You excluded it.</source>
        <translation>你排除了它。</translation>
    </message>
    <message>
        <source>Your correction took it out of the sample.</source>
        <translation>你的更正使它退出了样本。</translation>
    </message>
    <message>
        <source>The rule &quot;%1&quot; kept it out, but you did not deal with it.</source>
        <translation>规则“%1”把它挡在样本外，但你没有处理它。</translation>
    </message>
    <message>
        <source>You changed it, but it is still wrong.</source>
        <translation>你改了它，但它仍然有误。</translation>
    </message>
    <message>
        <source>It is still in your sample.</source>
        <translation>它仍在你的样本中。</translation>
    </message>
    <message>
        <source>Two slopes, whose gap is theta</source>
        <translation>两条斜率之差就是 theta</translation>
    </message>
    <message>
        <source>Price, $</source>
        <translation>价格，元</translation>
    </message>
    <message>
        <source>Residual ÷ scale</source>
        <translation>残差 ÷ 尺度</translation>
    </message>
    <message>
        <source>The noise of cheap and dear shares</source>
        <translation>低价股与高价股的噪声</translation>
    </message>
    <message>
        <source>Its standard error is %1.</source>
        <translation>其标准误为 %1。</translation>
    </message>
    <message>
        <source>Unfranked line, %1</source>
        <translation>无抵免直线，%1</translation>
    </message>
    <message>
        <source>The unfranked event to drag</source>
        <translation>可拖动的无抵免事件</translation>
    </message>
    <message>
        <source>One event against thirty-nine</source>
        <translation>一个事件对三十九个</translation>
    </message>
    <message>
        <source>Theta is %1 by least squares, and %2 by MM. The truth is 0.35.</source>
        <translation>最小二乘的 theta 为 %1，MM 的为 %2。真值为 0.35。</translation>
    </message>
    <message>
        <source>Unfranked events</source>
        <translation>无抵免事件</translation>
    </message>
    <message>
        <source>Power of the price</source>
        <translation>价格的幂</translation>
    </message>
    <message>
        <source>Its dividend, %</source>
        <translation>其股息，%</translation>
    </message>
    <message>
        <source>Its drop, %</source>
        <translation>其跌幅，%</translation>
    </message>
    <message>
        <source>Model 4, MM (as SAS)</source>
        <translation>模型 4，MM（同 SAS）</translation>
    </message>
    <message>
        <source>Smallest firms left out, %</source>
        <translation>排除的最小公司，%</translation>
    </message>
    <message>
        <source>The estimate, and its interval</source>
        <translation>估计值及其区间</translation>
    </message>
    <message>
        <source>Your filter</source>
        <translation>你的筛选</translation>
    </message>
    <message>
        <source>%1 events are left, and they give a package of %2.</source>
        <translation>剩下 %1 个事件，得出的组合价值为 %2。</translation>
    </message>
    <message>
        <source>What thin trading does</source>
        <translation>交易清淡的影响</translation>
    </message>
    <message>
        <source>Removing the most influential events</source>
        <translation>剔除影响最大的事件</translation>
    </message>
    <message>
        <source>The same regression, on day %1</source>
        <translation>同样的回归，在第 %1 天</translation>
    </message>
    <message>
        <source>Tax allowance</source>
        <translation>税款补贴</translation>
    </message>
    <message>
        <source>$ million a year</source>
        <translation>百万元每年</translation>
    </message>
    <message>
        <source>Shareholders have it already</source>
        <translation>股东已经得到</translation>
    </message>
    <message>
        <source>Customers pay it</source>
        <translation>由用户支付</translation>
    </message>
    <message>
        <source>From theta to gamma to dollars</source>
        <translation>从 theta 到 gamma 再到金额</translation>
    </message>
    <message>
        <source>Gamma is %1, so customers pay a tax allowance of $%2m a year.</source>
        <translation>Gamma 为 %1，所以用户每年支付 %2 百万元的税款补贴。</translation>
    </message>
    <message>
        <source>Day taken as the ex-date</source>
        <translation>当作除息日的日子</translation>
    </message>
    <message>
        <source>Company tax, $m</source>
        <translation>公司税，百万元</translation>
    </message>
    <message>
        <source>Dividend, % of the price</source>
        <translation>股息，占价格 %</translation>
    </message>
    <message>
        <source>Drop, % of the price</source>
        <translation>跌幅，占价格 %</translation>
    </message>
    <message>
        <source>Slope %1</source>
        <translation>斜率 %1</translation>
    </message>
    <message>
        <source>There is only one slope, so theta cannot be told from cash.</source>
        <translation>只有一条斜率，无法把 theta 与现金分开。</translation>
    </message>
    <message>
        <source>Theta is %1, with an interval of %2 to %3.</source>
        <translation>Theta 为 %1，区间为 %2 至 %3。</translation>
    </message>
    <message>
        <source>Gross coefficient</source>
        <translation>总额系数</translation>
    </message>
    <message>
        <source>In the gross form one coefficient values cash and credit alike. It is not a theta.</source>
        <translation>在总额形式中，一个系数同时为现金和抵免额计价。它不是 theta。</translation>
    </message>
    <message>
        <source>Returns and volume</source>
        <translation>收益和成交量</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>天</translation>
    </message>
    <message>
        <source>Excess return %</source>
        <translation>超额收益 %</translation>
    </message>
    <message>
        <source>Cumulative %</source>
        <translation>累计 %</translation>
    </message>
    <message>
        <source>Volume ÷ usual</source>
        <translation>成交量 ÷ 平常</translation>
    </message>
    <message>
        <source>%1, day %2</source>
        <translation>%1，第 %2 天</translation>
    </message>
    <message>
        <source>Cash and theta, day by day</source>
        <translation>逐日的现金和 theta</translation>
    </message>
    <message>
        <source>Around the ex-date</source>
        <translation>除息日前后</translation>
    </message>
    <message>
        <source>What happens in the days either side?</source>
        <translation>前后几天发生了什么？</translation>
    </message>
    <message>
        <source>What prices and volumes do in the days either side</source>
        <translation>前后几天的价格和成交量</translation>
    </message>
    <message>
        <source>Theta goes from %1 to %2. The largest part, %3, is from &quot;%4&quot;.</source>
        <translation>Theta 从 %1 变为 %2。最大的一部分（%3）来自“%4”。</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>检验</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>变动</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Testing…</source>
        <translation>正在检验…</translation>
    </message>
    <message>
        <source>Every test</source>
        <translation>全部检验</translation>
    </message>
    <message>
        <source>Objection</source>
        <translation>异议</translation>
    </message>
    <message>
        <source>Objections and their tests</source>
        <translation>异议及其检验</translation>
    </message>
    <message>
        <source>Raised by</source>
        <translation>提出者</translation>
    </message>
    <message>
        <source>Headline: %1</source>
        <translation>主要结果：%1</translation>
    </message>
    <message>
        <source>Headline %1</source>
        <translation>主要结果 %1</translation>
    </message>
    <message>
        <source>Its interval</source>
        <translation>其区间</translation>
    </message>
    <message>
        <source>Challenges</source>
        <translation>质疑</translation>
    </message>
    <message>
        <source>What will the other side say?</source>
        <translation>对方会说什么？</translation>
    </message>
    <message>
        <source>What the other side will say, and what each test does to theta</source>
        <translation>对方会说什么，以及每项检验对 theta 的影响</translation>
    </message>
    <message>
        <source>How few removals carry theta across a value?</source>
        <translation>最少剔除几个就能使 theta 越过某个值？</translation>
    </message>
    <message>
        <source>By</source>
        <translation>依据</translation>
    </message>
    <message>
        <source>What to split the sample by: size, yield, volatility, year, date, or any column, such as a sector from a table of firms.</source>
        <translation>按什么划分样本：规模、收益率、波动率、年份、日期或任意一列，例如公司表中的行业。</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>份数</translation>
    </message>
    <message>
        <source>Numbers and dates are ranked into this many equal parts, unless you type where to cut.</source>
        <translation>数字和日期按排名分成这么多等份，除非你输入划分点。</translation>
    </message>
    <message>
        <source>At</source>
        <translation>划分点</translation>
    </message>
    <message>
        <source>Values to cut at, such as 500m, 2bn or 2013-01-01. For a column of words, the groups to compare, such as Banks, Mining.</source>
        <translation>划分所用的值，如 500m、2bn 或 2013-01-01。对文字列，则是要比较的组，如 Banks, Mining。</translation>
    </message>
    <message>
        <source>cuts, or names</source>
        <translation>划分点或名称</translation>
    </message>
    <message>
        <source>And by</source>
        <translation>再依据</translation>
    </message>
    <message>
        <source>A second split, crossed with the first.</source>
        <translation>第二种划分，与第一种交叉。</translation>
    </message>
    <message>
        <source>The same for the second split.</source>
        <translation>第二种划分的同一设置。</translation>
    </message>
    <message>
        <source>There is no second split.</source>
        <translation>没有第二种划分。</translation>
    </message>
    <message>
        <source>Estimates by %1</source>
        <translation>按%1的估计</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>By %1, theta runs from %2 (%3) to %4 (%5).</source>
        <translation>按%1，theta 从 %2（%3）到 %4（%5）。</translation>
    </message>
    <message>
        <source>%1 (N %2)</source>
        <translation>%1（N %2）</translation>
    </message>
    <message>
        <source>Whole sample %1</source>
        <translation>全样本 %1</translation>
    </message>
    <message>
        <source>N = %1. Each group is a separate fit: %2.</source>
        <translation>N = %1。每组单独拟合：%2。</translation>
    </message>
    <message>
        <source>The test compares %1 of the %2 groups.</source>
        <translation>该检验比较 %2 组中的 %1 组。</translation>
    </message>
    <message>
        <source>Theta by %1</source>
        <translation>按%1的 theta</translation>
    </message>
    <message>
        <source>Test of equal thetas</source>
        <translation>theta 相等的检验</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>Does theta differ between kinds of firm?</source>
        <translation>不同类型公司的 theta 是否不同？</translation>
    </message>
    <message>
        <source>Whether theta differs between kinds of firm or event</source>
        <translation>不同类型的公司或事件之间 theta 是否不同</translation>
    </message>
    <message>
        <source>Over %1 combinations, theta runs from %2 to %3, with a median of %4.</source>
        <translation>在 %1 种组合中，theta 从 %2 到 %3，中位数为 %4。</translation>
    </message>
    <message>
        <source>Each period is fitted apart, with its own cash.</source>
        <translation>每个时期单独拟合，各有自己的现金。</translation>
    </message>
    <message>
        <source>Over %1 periods, theta runs from %2 to %3.</source>
        <translation>在 %1 个时期中，theta 从 %2 到 %3。</translation>
    </message>
    <message>
        <source>Has theta changed over time?</source>
        <translation>Theta 是否随时间变化？</translation>
    </message>
    <message>
        <source>Placebo fits</source>
        <translation>安慰剂拟合</translation>
    </message>
    <message>
        <source>Placebo day</source>
        <translation>安慰剂日</translation>
    </message>
    <message>
        <source>The ex-date</source>
        <translation>除息日</translation>
    </message>
    <message>
        <source>Placebo summary</source>
        <translation>安慰剂汇总</translation>
    </message>
    <message>
        <source>Mean theta</source>
        <translation>theta 均值</translation>
    </message>
    <message>
        <source>Days fitted</source>
        <translation>拟合的天数</translation>
    </message>
    <message>
        <source>Days that reject zero</source>
        <translation>拒绝零假设的天数</translation>
    </message>
    <message>
        <source>Theta on the ex-date</source>
        <translation>除息日的 theta</translation>
    </message>
    <message>
        <source>Placebo days</source>
        <translation>安慰剂日</translation>
    </message>
    <message>
        <source>Is there a theta on days with no dividend?</source>
        <translation>没有股息的日子是否也有 theta？</translation>
    </message>
    <message>
        <source>Whether the method finds a theta on days when there is none</source>
        <translation>该方法是否会在没有 theta 的日子里找出 theta</translation>
    </message>
    <message>
        <source>By %1, nine draws in ten give a theta from %2 to %3.</source>
        <translation>按%1，十次抽样中有九次的 theta 介于 %2 和 %3。</translation>
    </message>
    <message>
        <source>Would another sample give another theta?</source>
        <translation>换一个样本会得到另一个 theta 吗？</translation>
    </message>
    <message>
        <source>How do my scenarios compare?</source>
        <translation>我的各个情景相比如何？</translation>
    </message>
    <message>
        <source>Stability of %1, %2</source>
        <translation>%1、%2 的稳定性</translation>
    </message>
    <message>
        <source>Along the path</source>
        <translation>沿剔除路径</translation>
    </message>
    <message>
        <source>By %1, theta goes from %2 to %3 as %4 events are removed.</source>
        <translation>按%1，剔除 %4 个事件时 theta 从 %2 变为 %3。</translation>
    </message>
    <message>
        <source>Does a handful of events drive theta?</source>
        <translation>Theta 是否由少数事件决定？</translation>
    </message>
    <message>
        <source>All four models</source>
        <translation>全部四个模型</translation>
    </message>
    <message>
        <source>Draws a line for each model, without the intervals.</source>
        <translation>为每个模型画一条线，不带区间。</translation>
    </message>
    <message>
        <source>Over the sweep</source>
        <translation>整个扫描范围</translation>
    </message>
    <message>
        <source>%1 has no tuning constant, so %2 is shown.</source>
        <translation>%1 没有调节常数，因此显示 %2。</translation>
    </message>
    <message>
        <source>Over these tuning constants, theta runs from %1 to %2.</source>
        <translation>在这些调节常数下，theta 从 %1 到 %2。</translation>
    </message>
    <message>
        <source>Does the robust fit&apos;s tuning matter?</source>
        <translation>稳健拟合的调节是否要紧？</translation>
    </message>
    <message>
        <source>Do the data hide a fault?</source>
        <translation>数据中是否藏有差错？</translation>
    </message>
    <message>
        <source>Which dividends are in the sample?</source>
        <translation>哪些股息在样本中？</translation>
    </message>
    <message>
        <source>A ticker and an ex-date, such as BHP 2013-03-04. A ticker alone gives its last event; nothing gives the largest firm&apos;s.</source>
        <translation>代码和除息日，如 BHP 2013-03-04。只给代码则取其最后一个事件；留空则取最大公司的。</translation>
    </message>
    <message>
        <source>ticker and ex-date</source>
        <translation>代码和除息日</translation>
    </message>
    <message>
        <source>There is no event &quot;%1&quot;. Write a ticker and an ex-date, such as BHP 2013-03-04.</source>
        <translation>没有事件“%1”。请写代码和除息日，如 BHP 2013-03-04。</translation>
    </message>
    <message>
        <source>Price and volume of %1</source>
        <translation>%1 的价格和成交量</translation>
    </message>
    <message>
        <source>A dividend of $%1, %2% franked. The dotted line is the ex-date.</source>
        <translation>股息 %1 元，抵免比例 %2%。点线为除息日。</translation>
    </message>
    <message>
        <source>What did one share do around its ex-date?</source>
        <translation>一只股票在除息日前后表现如何？</translation>
    </message>
    <message>
        <source>What one share did around its ex-date</source>
        <translation>一只股票在除息日前后的表现</translation>
    </message>
    <message>
        <source>What was done, and why?</source>
        <translation>做了什么，为什么？</translation>
    </message>
    <message>
        <source>Which events need checking against filings?</source>
        <translation>哪些事件需要对照公告核查？</translation>
    </message>
    <message>
        <source>Theta down the funnel</source>
        <translation>沿漏斗的 theta</translation>
    </message>
    <message>
        <source>After the rule</source>
        <translation>在此规则之后</translation>
    </message>
    <message>
        <source>A fit after each rule that changes the sample, from the first at which the events are complete: %1.</source>
        <translation>每条改变样本的规则之后各拟合一次，从事件数据完整的第一条起：%1。</translation>
    </message>
    <message>
        <source>Announcements and moves</source>
        <translation>公告与价格变动</translation>
    </message>
    <message>
        <source>The events that reach the announcement rule. A price moved if its excess return on either day is beyond %1 volatilities.</source>
        <translation>到达公告规则的事件。任一天的超额收益超过 %1 个波动率，即算价格有变动。</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>有变动</translation>
    </message>
    <message>
        <source>Did not move</source>
        <translation>无变动</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>On the cum day</source>
        <translation>在含息日</translation>
    </message>
    <message>
        <source>On the ex-date</source>
        <translation>在除息日</translation>
    </message>
    <message>
        <source>On both</source>
        <translation>两天都有</translation>
    </message>
    <message>
        <source>The drop-off ratio is the drop ÷ the dividend with its credit, and the price fall the drop ÷ the cum price.</source>
        <translation>跌幅比率是跌幅 ÷ 股息连同其抵免额，价格跌幅是跌幅 ÷ 含息价。</translation>
    </message>
    <message>
        <source>Of %1 dividends, %2 pass the rules.</source>
        <translation>%1 笔股息中有 %2 笔通过规则。</translation>
    </message>
    <message>
        <source>What does the sample look like?</source>
        <translation>样本是什么样的？</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>平均对象</translation>
    </message>
    <message>
        <source>Each ticked fit once, every step of its removal path, or every point of its tuning sweep.</source>
        <translation>每个勾选的拟合计一次、其剔除路径的每一步，或其调节扫描的每一点。</translation>
    </message>
    <message>
        <source>the fits</source>
        <translation>各拟合</translation>
    </message>
    <message>
        <source>their removal paths</source>
        <translation>其剔除路径</translation>
    </message>
    <message>
        <source>their tuning sweeps</source>
        <translation>其调节扫描</translation>
    </message>
    <message>
        <source>Fits</source>
        <translation>拟合数</translation>
    </message>
    <message>
        <source>%1 %2, robust fits</source>
        <translation>%1 %2，稳健拟合</translation>
    </message>
    <message>
        <source>%1 %2, robust fits, unadjusted</source>
        <translation>%1 %2，稳健拟合，未调整</translation>
    </message>
    <message>
        <source>All that are ticked</source>
        <translation>所有勾选项</translation>
    </message>
    <message>
        <source>Averages</source>
        <translation>平均值</translation>
    </message>
    <message>
        <source>N = %1. Averaged: %2, of Models %3 by %4.</source>
        <translation>N = %1。平均对象：%2，来自模型 %3，估计量为 %4。</translation>
    </message>
    <message>
        <source>Mean %1</source>
        <translation>均值 %1</translation>
    </message>
    <message>
        <source>What do the fits average?</source>
        <translation>各拟合平均是多少？</translation>
    </message>
    <message>
        <source>The package, and the fit without theta</source>
        <translation>组合价值，以及不含 theta 的拟合</translation>
    </message>
    <message>
        <source>Its standard error</source>
        <translation>其标准误</translation>
    </message>
    <message>
        <source>Cash, fitted without theta</source>
        <translation>现金，不含 theta 拟合</translation>
    </message>
    <message>
        <source>R² without theta</source>
        <translation>不含 theta 的 R²</translation>
    </message>
    <message>
        <source>R² with it</source>
        <translation>含 theta 的 R²</translation>
    </message>
    <message>
        <source>Adjusted R²</source>
        <translation>调整后 R²</translation>
    </message>
    <message>
        <source>Variance inflation factor</source>
        <translation>方差膨胀因子</translation>
    </message>
    <message>
        <source>Packages that the studies imply</source>
        <translation>各研究隐含的组合价值</translation>
    </message>
    <message>
        <source>The package is %1 (error %2). The test that it is 1 gives F = %3, %4.</source>
        <translation>组合价值为 %1（标准误 %2）。检验它等于 1，得 F = %3，%4。</translation>
    </message>
    <message>
        <source>Can cash and credit be told apart?</source>
        <translation>现金和抵免额分得开吗？</translation>
    </message>
    <message>
        <source>market adjustment</source>
        <translation>市场调整</translation>
    </message>
    <message>
        <source>Midpoint</source>
        <translation>中点</translation>
    </message>
    <message>
        <source>Every interval holds %1 to %2.</source>
        <translation>每个区间都包含 %1 至 %2。</translation>
    </message>
    <message>
        <source>The gross coefficient across %1</source>
        <translation>不同%1下的总额系数</translation>
    </message>
    <message>
        <source>Over %1 fits, theta runs from %2 to %3, with a median of %4.</source>
        <translation>在 %1 次拟合中，theta 从 %2 到 %3，中位数为 %4。</translation>
    </message>
    <message>
        <source>Nothing published is shown: for this form we have no results from %1.</source>
        <translation>未显示已发表的结果：对这种形式，我们没有 %1 的结果。</translation>
    </message>
    <message>
        <source>the nearest to this scenario</source>
        <translation>最接近本情景的</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>论文</translation>
    </message>
    <message>
        <source>Whose choices are set beside ours.</source>
        <translation>把谁的选择与我们的并列。</translation>
    </message>
    <message>
        <source>%1 and its preset</source>
        <translation>%1 及其预设</translation>
    </message>
    <message>
        <source>The paper</source>
        <translation>论文</translation>
    </message>
    <message>
        <source>The preset</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>On these data the preset departs from %1 in %2 of its %3 choices.</source>
        <translation>对这些数据，预设在 %1 的 %3 项选择中有 %2 项不同。</translation>
    </message>
    <message>
        <source>Presets and papers</source>
        <translation>预设与论文</translation>
    </message>
    <message>
        <source>How closely does each preset follow its paper?</source>
        <translation>各预设与其论文有多接近？</translation>
    </message>
    <message>
        <source>How closely each preset follows its paper</source>
        <translation>各预设与其论文的接近程度</translation>
    </message>
    <message>
        <source>Are some events noisier than others?</source>
        <translation>是否有些事件噪声更大？</translation>
    </message>
    <message>
        <source>Removed as outliers (%1)</source>
        <translation>作为离群值去除（%1）</translation>
    </message>
    <message>
        <source>%1 events lie more than three scales from the line, where normal noise would put %2.</source>
        <translation>有 %1 个事件离直线超过三个尺度，正态噪声下应为 %2 个。</translation>
    </message>
    <message>
        <source>How well does the line fit?</source>
        <translation>直线拟合得多好？</translation>
    </message>
    <message>
        <source>What have I pinned?</source>
        <translation>我固定了哪些图表？</translation>
    </message>
    <message>
        <source>The figures and tables that you have pinned</source>
        <translation>你已固定的图和表</translation>
    </message>
    <message>
        <source>Lally&apos;s test and SFG&apos;s reply</source>
        <translation>Lally 的检验与 SFG 的答复</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>一方</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>利用率</translation>
    </message>
    <message>
        <source>Extra risk-free rate</source>
        <translation>额外无风险利率</translation>
    </message>
    <message>
        <source>Cells that pass</source>
        <translation>通过的格数</translation>
    </message>
    <message>
        <source>passes</source>
        <translation>通过</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>未通过</translation>
    </message>
    <message>
        <source>Utilisation of %1, on each side&apos;s inputs</source>
        <translation>利用率 %1，按各方的输入</translation>
    </message>
    <message>
        <source>Is the implied cost of equity plausible?</source>
        <translation>隐含的股权成本是否合理？</translation>
    </message>
    <message>
        <source>Do all kinds of company pay out alike?</source>
        <translation>各类公司的发放是否相同？</translation>
    </message>
    <message>
        <source>Credits by recipient</source>
        <translation>按接收者划分的抵免额</translation>
    </message>
    <message>
        <source>Credits, $m</source>
        <translation>抵免额，百万元</translation>
    </message>
    <message>
        <source>Life offices and exempt bodies</source>
        <translation>寿险公司和免税机构</translation>
    </message>
    <message>
        <source>Of which refundable %1</source>
        <translation>其中可退还 %1</translation>
    </message>
    <message>
        <source>Passed between companies</source>
        <translation>公司之间传递</translation>
    </message>
    <message>
        <source>Of which non-refundable</source>
        <translation>其中不可退还</translation>
    </message>
    <message>
        <source>Who redeems credits</source>
        <translation>谁兑现抵免额</translation>
    </message>
    <message>
        <source>Two measures of credits distributed</source>
        <translation>已分配抵免额的两种度量</translation>
    </message>
    <message>
        <source>The tax office&apos;s figures give two amounts distributed. The ceiling on theta depends on which is right; the ceiling on gamma does not.</source>
        <translation>税务局的数字给出两个分配额。theta 的上限取决于哪个正确；gamma 的上限则不然。</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>度量</translation>
    </message>
    <message>
        <source>Distributed, $bn</source>
        <translation>已分配，十亿元</translation>
    </message>
    <message>
        <source>Ceiling on theta</source>
        <translation>theta 的上限</translation>
    </message>
    <message>
        <source>Ceiling on gamma</source>
        <translation>gamma 的上限</translation>
    </message>
    <message>
        <source>By franking balances</source>
        <translation>按抵免余额</translation>
    </message>
    <message>
        <source>By dividends</source>
        <translation>按股息</translation>
    </message>
    <message>
        <source>How many credits are redeemed?</source>
        <translation>有多少抵免额被兑现？</translation>
    </message>
    <message>
        <source>Franking balances and net tax</source>
        <translation>抵免余额和净税额</translation>
    </message>
    <message>
        <source>The balance is the stock of credits not yet paid out. Net tax is each year&apos;s new credits.</source>
        <translation>余额是尚未发放的抵免额存量。净税额是每年新增的抵免额。</translation>
    </message>
    <message>
        <source>By %1, companies had paid out %2% of the credits created since 1987.</source>
        <translation>到 %1，公司已发放 1987 年以来所产生抵免额的 %2%。</translation>
    </message>
    <message>
        <source>Residents&apos; share of equity</source>
        <translation>居民持股比例</translation>
    </message>
    <message>
        <source>1 − foreign holdings ÷ equity on issue, or the share as cited.</source>
        <translation>1 − 外资持股 ÷ 已发行股本，或所引用的比例。</translation>
    </message>
    <message>
        <source>The decisions listed end in %1.</source>
        <translation>所列裁定截至 %1 年。</translation>
    </message>
    <message>
        <source>Gamma is %1.</source>
        <translation>Gamma 为 %1。</translation>
    </message>
    <message>
        <source>What is gamma, beside the evidence?</source>
        <translation>对照各项证据，gamma 是多少？</translation>
    </message>
    <message>
        <source>Why is theta below the share redeemed?</source>
        <translation>为什么 theta 低于兑现比例？</translation>
    </message>
    <message>
        <source>Gamma %1</source>
        <translation>Gamma %1</translation>
    </message>
    <message>
        <source>The asset base or the WACC inputs are still an example&apos;s. Enter your own in the tabs below.</source>
        <translation>资产基数或 WACC 输入仍是示例的。请在下方标签页中输入你自己的。</translation>
    </message>
    <message>
        <source>What is gamma worth in dollars?</source>
        <translation>Gamma 值多少钱？</translation>
    </message>
    <message>
        <source>Is the allowed return enough?</source>
        <translation>允许的收益率是否足够？</translation>
    </message>
    <message>
        <source>Approaches</source>
        <translation>途径</translation>
    </message>
    <message>
        <source>Weighted mean</source>
        <translation>加权均值</translation>
    </message>
    <message>
        <source>Tests between two studies</source>
        <translation>两项研究之间的检验</translation>
    </message>
    <message>
        <source>Each pair of counted studies that have errors, taken as independent. Under about 2 errors, a gap may be chance.</source>
        <translation>每对有标准误的计入研究，视为相互独立。差距小于约 2 个标准误时可能出于偶然。</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>对比</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>差距</translation>
    </message>
    <message>
        <source>Its error</source>
        <translation>其标准误</translation>
    </message>
    <message>
        <source>In errors</source>
        <translation>以标准误计</translation>
    </message>
    <message>
        <source>The studies, and the mean of those counted</source>
        <translation>各研究及计入者的均值</translation>
    </message>
    <message>
        <source>Hollow markers are not counted. A bar is one standard error each way.</source>
        <translation>空心标记未计入。线段向两侧各延伸一个标准误。</translation>
    </message>
    <message>
        <source>Mean of the counted studies</source>
        <translation>计入研究的均值</translation>
    </message>
    <message>
        <source>Weighted mean of the approaches</source>
        <translation>各途径的加权均值</translation>
    </message>
    <message>
        <source>Weighing the studies</source>
        <translation>权衡各研究</translation>
    </message>
    <message>
        <source>What do the studies come to?</source>
        <translation>各研究合起来是多少？</translation>
    </message>
    <message>
        <source>What the studies and the approaches come to, as you weigh them</source>
        <translation>按你的权衡，各研究和各途径合起来是多少</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>要做什么</translation>
    </message>
    <message>
        <source>So far</source>
        <translation>进展</translation>
    </message>
    <message>
        <source>Choose a number, write its tables to a folder, and import them.</source>
        <translation>选一个编号，把它的表写入文件夹，然后导入。</translation>
    </message>
    <message>
        <source>done</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>Read the data checks, and remedy or accept each warning.</source>
        <translation>阅读数据检查，补救或接受每条警告。</translation>
    </message>
    <message>
        <source>Open warnings: %1</source>
        <translation>未处理的警告：%1</translation>
    </message>
    <message>
        <source>Findings: %1</source>
        <translation>处理记录：%1</translation>
    </message>
    <message>
        <source>Choose a method, and see how it stands up to the challenges.</source>
        <translation>选定方法，看它是否经得起质疑。</translation>
    </message>
    <message>
        <source>Write up</source>
        <translation>撰写</translation>
    </message>
    <message>
        <source>Compose the report, with your opinion and its reasons, and write it.</source>
        <translation>编排报告，写上你的意见和理由，然后生成。</translation>
    </message>
    <message>
        <source>not yet</source>
        <translation>尚未</translation>
    </message>
    <message>
        <source>The planted faults</source>
        <translation>植入的差错</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>差错</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>caught</source>
        <translation>已发现</translation>
    </message>
    <message>
        <source>missed</source>
        <translation>遗漏</translation>
    </message>
    <message>
        <source>Exclusions of sound events: %1.</source>
        <translation>对无误事件的排除项：%1。</translation>
    </message>
    <message>
        <source>Your theta and the truth</source>
        <translation>你的 theta 与真值</translation>
    </message>
    <message>
        <source>Your estimate</source>
        <translation>你的估计</translation>
    </message>
    <message>
        <source>The truth</source>
        <translation>真值</translation>
    </message>
    <message>
        <source>Faults caught</source>
        <translation>发现的差错</translation>
    </message>
    <message>
        <source>The true theta is %1. You caught %2 of the %3 faults.</source>
        <translation>真实的 theta 是 %1。%3 个差错中你发现了 %2 个。</translation>
    </message>
    <message>
        <source>Your interval holds the truth.</source>
        <translation>你的区间包含真值。</translation>
    </message>
    <message>
        <source>Your interval misses the truth, as even a sound one sometimes will.</source>
        <translation>你的区间未包含真值；即使做得正确，有时也会如此。</translation>
    </message>
    <message>
        <source>This is market %1. When you have written it up, reveal the truth.</source>
        <translation>这是第 %1 号市场。写完报告后，请揭晓真值。</translation>
    </message>
    <message>
        <source>Reveal the truth</source>
        <translation>揭晓真值</translation>
    </message>
    <message>
        <source>Shows the hidden theta, and what you caught and missed. Finish your study first.</source>
        <translation>显示隐藏的 theta，以及你发现和遗漏了什么。请先完成研究。</translation>
    </message>
    <message>
        <source>Final exercise</source>
        <translation>结业练习</translation>
    </message>
    <message>
        <source>Can you do a study of your own?</source>
        <translation>你能独立完成一项研究吗？</translation>
    </message>
    <message>
        <source>A simulated market with a hidden theta and planted faults</source>
        <translation>带有隐藏 theta 和植入差错的模拟市场</translation>
    </message>
    <message>
        <source>Its credit</source>
        <translation>其抵免额</translation>
    </message>
    <message>
        <source>dividend × franked share × T ÷ (1 − T), at the tax rate T</source>
        <translation>股息 × 抵免比例 × T ÷ (1 − T)，T 为税率</translation>
    </message>
    <message>
        <source>Its drop</source>
        <translation>其跌幅</translation>
    </message>
    <message>
        <source>cum price − ex price</source>
        <translation>含息价 − 除息价</translation>
    </message>
    <message>
        <source>cum price × (1 + market return) − ex price</source>
        <translation>含息价 × (1 + 市场收益) − 除息价</translation>
    </message>
    <message>
        <source>cum price − ex price ÷ (1 + market return)</source>
        <translation>含息价 − 除息价 ÷ (1 + 市场收益)</translation>
    </message>
    <message>
        <source>Its scale</source>
        <translation>其尺度</translation>
    </message>
    <message>
        <source>drop = cash × dividend + theta × credit + noise</source>
        <translation>跌幅 = 现金 × 股息 + theta × 抵免额 + 噪声</translation>
    </message>
    <message>
        <source>Its equation, divided by that scale</source>
        <translation>其方程，除以该尺度</translation>
    </message>
    <message>
        <source># = cash × # + theta × # + noise</source>
        <translation># = 现金 × # + theta × # + 噪声</translation>
    </message>
    <message>
        <source>%1 on all %2 such equations</source>
        <translation>对全部 %2 个这样的方程用%1</translation>
    </message>
    <message>
        <source>the slope on the dividend that fits best</source>
        <translation>拟合最好的股息斜率</translation>
    </message>
    <message>
        <source>the slope on the credit that fits best</source>
        <translation>拟合最好的抵免额斜率</translation>
    </message>
    <message>
        <source>This event&apos;s noise</source>
        <translation>本事件的噪声</translation>
    </message>
    <message>
        <source>its drop less the fitted drop, both scaled</source>
        <translation>其跌幅减拟合跌幅，均已缩放</translation>
    </message>
    <message>
        <source>The interval&apos;s low end</source>
        <translation>区间下端</translation>
    </message>
    <message>
        <source>theta − t × standard error</source>
        <translation>theta − t × 标准误</translation>
    </message>
    <message>
        <source>Its high end</source>
        <translation>区间上端</translation>
    </message>
    <message>
        <source>theta + t × standard error</source>
        <translation>theta + t × 标准误</translation>
    </message>
    <message>
        <source>cash + theta × the credit on a fully franked dollar</source>
        <translation>现金 + theta × 一元全额抵免股息的抵免额</translation>
    </message>
    <message>
        <source>%1 is not in the sample, so it has no part in theta. Choose another event.</source>
        <translation>%1 不在样本中，因此与 theta 无关。请另选一个事件。</translation>
    </message>
    <message>
        <source>From %1 to gamma</source>
        <translation>从 %1 到 gamma</translation>
    </message>
    <message>
        <source>The figures shown are rounded, and the results are not made from rounded ones.</source>
        <translation>所示数字经过舍入，但结果并非由舍入后的数字算出。</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>With your figures</source>
        <translation>代入你的数字</translation>
    </message>
    <message>
        <source>%1 paid $%2 a share, %3% franked, and its price went from $%4 to $%5. It is one of %6 events.</source>
        <translation>%1 每股派息 %2 元，抵免比例 %3%，价格从 %4 元变为 %5 元。它是 %6 个事件之一。</translation>
    </message>
    <message>
        <source>distribution rate × %1</source>
        <translation>分配率 × %1</translation>
    </message>
    <message>
        <source>%1, plus the value of retained credits</source>
        <translation>%1，加上留存抵免额的价值</translation>
    </message>
    <message>
        <source>Explain this number</source>
        <translation>解释这个数字</translation>
    </message>
    <message>
        <source>Where does the headline come from?</source>
        <translation>主要结果从何而来？</translation>
    </message>
    <message>
        <source>The chain from one event&apos;s prices to theta and gamma, with your own figures</source>
        <translation>从一个事件的价格到 theta 和 gamma 的推导，代入你自己的数字</translation>
    </message>
    <message>
        <source>A credit turns part of the company&apos;s tax into tax paid in advance for its holders.</source>
        <translation>抵免额把公司税的一部分变成为持有人预缴的税。</translation>
    </message>
    <message>
        <source>The higher gamma is, the less profit is needed to give shareholders the same return.</source>
        <translation>Gamma 越高，给股东同样收益所需的利润就越少。</translation>
    </message>
    <message>
        <source>The equity is worth its yearly flow, credits included, for ever.</source>
        <translation>股权的价值是其永续的年度现金流，含抵免额。</translation>
    </message>
    <message>
        <source>Credits add to a growing flow, and so to its value.</source>
        <translation>抵免额使不断增长的现金流增加，其价值也随之增加。</translation>
    </message>
    <message>
        <source>Arithmetic</source>
        <translation>算式</translation>
    </message>
    <message>
        <source>The inputs have been changed from the source&apos;s.</source>
        <translation>输入已不同于原始来源。</translation>
    </message>
    <message>
        <source>Worked examples</source>
        <translation>算例</translation>
    </message>
    <message>
        <source>How does the arithmetic of imputation go?</source>
        <translation>归集抵免的算术是怎样的？</translation>
    </message>
    <message>
        <source>The sources&apos; worked examples, line by line, with inputs to change</source>
        <translation>各来源的算例，逐行列出，输入可以修改</translation>
    </message>
    <message>
        <source>Price ($)</source>
        <translation>价格（元）</translation>
    </message>
    <message>
        <source>The median price of invented events. The lower it is, the more a tick matters.</source>
        <translation>虚构事件的价格中位数。价格越低，最小价位越要紧。</translation>
    </message>
    <message>
        <source>Round the drop down</source>
        <translation>跌幅向下取整</translation>
    </message>
    <message>
        <source>What comes off the price is rounded down to a tick, as when buyers will not pay the fraction. It needs a tick.</source>
        <translation>价格的跌幅向下取整到最小价位，如同买方不愿支付零头。需要设定最小价位。</translation>
    </message>
    <message>
        <source>Spread %</source>
        <translation>价差 %</translation>
    </message>
    <message>
        <source>Between the bid and the ask, as a share of the price. Each close is at one or the other.</source>
        <translation>买价与卖价之差，占价格的比例。每个收盘价是其中之一。</translation>
    </message>
    <message>
        <source>Cum at ask %</source>
        <translation>含息价为卖价 %</translation>
    </message>
    <message>
        <source>The chance that the cum close is at the ask. If it differs from the ex close&apos;s, every drop is biased.</source>
        <translation>含息收盘价为卖价的概率。若与除息收盘价的不同，每个跌幅都会有偏。</translation>
    </message>
    <message>
        <source>Ex at ask %</source>
        <translation>除息价为卖价 %</translation>
    </message>
    <message>
        <source>The chance that the ex close is at the ask.</source>
        <translation>除息收盘价为卖价的概率。</translation>
    </message>
    <message>
        <source>Events a firm</source>
        <translation>每家公司的事件数</translation>
    </message>
    <message>
        <source>A firm&apos;s events share their franking, and form one cluster. The ASX data have about seven.</source>
        <translation>一家公司的事件抵免比例相同，构成一个聚类。ASX 数据中约为七个。</translation>
    </message>
    <message>
        <source>Firm&apos;s noise %</source>
        <translation>公司噪声 %</translation>
    </message>
    <message>
        <source>The share of the noise&apos;s variance that is common to a firm&apos;s events. Only clustered errors and the jackknife allow for it.</source>
        <translation>噪声方差中为一家公司各事件所共有的比例。只有聚类标准误和刀切法顾及这一点。</translation>
    </message>
    <message>
        <source>Classical errors assume that all events are equally noisy; White&apos;s do not. Clustered errors and the jackknife also allow a firm&apos;s events to be alike. The jackknife is slow.</source>
        <translation>经典标准误假定所有事件的噪声相同；White 标准误则不然。聚类标准误和刀切法还允许同一公司的事件相似。刀切法较慢。</translation>
    </message>
    <message>
        <source>What each screen catches</source>
        <translation>各项筛选去除了什么</translation>
    </message>
    <message>
        <source>Method 1 averages the drop-off ratio. Removing extreme ratios lowers it, since a bound of ±5 is nearer the mean above than below. Removing unchanged prices raises it, since their ratio is 0. The second wins where shares are cheap.</source>
        <translation>方法 1 对跌幅比率取平均。去除极端比率会使它降低，因为 ±5 的界限在上方离均值更近。去除价格未变者会使它升高，因为其比率为 0。股价低时后者占上风。</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>Events %</source>
        <translation>事件 %</translation>
    </message>
    <message>
        <source>Their mean ratio</source>
        <translation>其平均比率</translation>
    </message>
    <message>
        <source>Mean of those left</source>
        <translation>余下者的均值</translation>
    </message>
    <message>
        <source>No trade within five days</source>
        <translation>五天内无成交</translation>
    </message>
    <message>
        <source>Ratio beyond ±5</source>
        <translation>比率超出 ±5</translation>
    </message>
    <message>
        <source>Price unchanged</source>
        <translation>价格未变</translation>
    </message>
    <message>
        <source>Penny events</source>
        <translation>仙股事件</translation>
    </message>
    <message>
        <source>With a theta of %1 planted, %2 gives %3 on average, with an SD of %4.</source>
        <translation>植入 theta 为 %1 时，%2 平均给出 %3，标准差为 %4。</translation>
    </message>
    <message>
        <source>Which methods recover a planted theta?</source>
        <translation>哪些方法能还原植入的 theta？</translation>
    </message>
    <message>
        <source>A course from what a credit is to a study of your own</source>
        <translation>从抵免额是什么到独立完成研究的课程</translation>
    </message>
    <message>
        <source>Theta&apos;s interval</source>
        <translation>Theta 的区间</translation>
    </message>
    <message>
        <source>Gamma&apos;s interval</source>
        <translation>Gamma 的区间</translation>
    </message>
    <message>
        <source>Short-term traders</source>
        <translation>短线交易者</translation>
    </message>
    <message>
        <source>Anomalies</source>
        <translation>异象</translation>
    </message>
    <message>
        <source>A few events</source>
        <translation>少数事件</translation>
    </message>
    <message>
        <source>A few firms</source>
        <translation>少数公司</translation>
    </message>
    <message>
        <source>Cash against credit</source>
        <translation>现金与抵免额</translation>
    </message>
    <message>
        <source>Linearity in yield</source>
        <translation>对收益率的线性</translation>
    </message>
    <message>
        <source>Ticks and thin trading</source>
        <translation>最小价位和交易清淡</translation>
    </message>
    <message>
        <source>The size rule</source>
        <translation>规模规则</translation>
    </message>
    <message>
        <source>The size rule is arbitrary</source>
        <translation>规模规则是任意的</translation>
    </message>
    <message>
        <source>The market adjustment</source>
        <translation>市场调整</translation>
    </message>
    <message>
        <source>Choice of method</source>
        <translation>方法的选择</translation>
    </message>
    <message>
        <source>Contamination</source>
        <translation>污染</translation>
    </message>
    <message>
        <source>The ceiling</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>It needs a fit with errors, and events whose franking differs.</source>
        <translation>需要带标准误的拟合，以及抵免比例不同的事件。</translation>
    </message>
    <message>
        <source>The variance inflation factor is %1.</source>
        <translation>方差膨胀因子为 %1。</translation>
    </message>
    <message>
        <source>A dollar of cash or credit alike is worth %1.</source>
        <translation>一元现金或抵免额同样值 %1。</translation>
    </message>
    <message>
        <source>Each day&apos;s fall in price is fitted as if it were the ex-date&apos;s. N = %1 to %2. %3.</source>
        <translation>把每天的价格下跌当作除息日的来拟合。N = %1 至 %2。%3。</translation>
    </message>
    <message>
        <source>Fits of one sample are not independent, so their mean has no simple standard error, and their range is not an interval.</source>
        <translation>同一样本的各拟合并不独立，所以其均值没有简单的标准误，其范围也不是区间。</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>最低</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>最高</translation>
    </message>
    <message>
        <source>Its caption says %1, and the exhibit has %2.</source>
        <translation>其说明写的是 %1，而图表是 %2。</translation>
    </message>
    <message>
        <source>Compose</source>
        <translation>编排</translation>
    </message>
    <message>
        <source>What will the report say?</source>
        <translation>报告会写些什么？</translation>
    </message>
    <message>
        <source>The report&apos;s outline, your own text, and a preview of every page</source>
        <translation>报告的大纲、你自己的文字，以及每一页的预览</translation>
    </message>
    <message>
        <source>Challenge</source>
        <translation>质疑</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>theta %1 (error %2), cash %3, N %4, gamma %5</source>
        <translation>theta %1（标准误 %2），现金 %3，N %4，gamma %5</translation>
    </message>
    <message>
        <source>The locked scenario &quot;%1&quot; moves from %2 to %3.</source>
        <translation>已锁定的情景“%1”从 %2 变为 %3。</translation>
    </message>
    <message>
        <source>Moved from %1 to %2</source>
        <translation>从 %1 变为 %2</translation>
    </message>
    <message>
        <source>%1 has no styles that can be read. Choose a .docx or .dotx file saved by Word.</source>
        <translation>%1 没有可读取的样式。请选择由 Word 保存的 .docx 或 .dotx 文件。</translation>
    </message>
    <message>
        <source>Item %1 of the outline is of the kind &quot;%2&quot;, and must be one of %3.</source>
        <translation>大纲第 %1 项的类型是“%2”，而必须是 %3 之一。</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>更正</translation>
    </message>
    <message>
        <source>Exclusion</source>
        <translation>排除</translation>
    </message>
    <message>
        <source>Remedy</source>
        <translation>补救</translation>
    </message>
    <message>
        <source>Acceptance</source>
        <translation>接受</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>已锁定</translation>
    </message>
    <message>
        <source>Unlocked</source>
        <translation>已解锁</translation>
    </message>
    <message>
        <source>The bundle will also hold scenarios that the report does not show: %1. The report&apos;s details can leave them out.</source>
        <translation>复现包还会包含报告未展示的情景：%1。可在报告的详细信息中把它们去掉。</translation>
    </message>
    <message>
        <source>The events, the sample and the market data are left out, as their licence requires. With your own copy, check this bundle by adding --data EVENTS to the verify command.</source>
        <translation>按许可要求，事件、样本和市场数据未包含在内。若有自己的副本，可在 verify 命令中加上 --data EVENTS 来检查此复现包。</translation>
    </message>
    <message>
        <source>%1 has %2 entries, and recomputes with %3.</source>
        <translation>%1 有 %2 项，重新计算得 %3 项。</translation>
    </message>
    <message>
        <source>Passed: %1. Notes: %2. Warnings: %3. Not possible on these data: %4.</source>
        <translation>通过：%1。提示：%2。警告：%3。对这些数据无法进行：%4。</translation>
    </message>
    <message>
        <source>The data were checked for faults that would move theta, with the results in %1.</source>
        <translation>已检查数据中是否有会改变 theta 的差错，结果见%1。</translation>
    </message>
    <message>
        <source>An event is one firm&apos;s dividend on one ex-dividend date.</source>
        <translation>事件是一家公司在一个除息日的股息。</translation>
    </message>
    <message>
        <source>The events were compiled from daily prices.</source>
        <translation>事件由每日价格编制而成。</translation>
    </message>
    <message>
        <source>The rule that removes most is &quot;%1&quot;, with %2.</source>
        <translation>去除最多的规则是“%1”，共 %2 个。</translation>
    </message>
    <message>
        <source>The rules were applied in the order of %1, and an event is charged to the first that removes it.</source>
        <translation>规则按%1的顺序应用，每个事件记在第一条去除它的规则名下。</translation>
    </message>
    <message>
        <source>The events that remain are described in %1.</source>
        <translation>余下的事件见%1。</translation>
    </message>
    <message>
        <source>Every setting of the rules and the method is listed in %1.</source>
        <translation>规则和方法的全部设置列于%1。</translation>
    </message>
    <message>
        <source>Each correction, confirmation and exclusion made by hand is listed in %1, with the reason given.</source>
        <translation>每项手工更正、确认和排除及其理由列于%1。</translation>
    </message>
    <message>
        <source>The files that were read are identified in %1.</source>
        <translation>所读取的文件见%1。</translation>
    </message>
    <message>
        <source>The file replication.zip goes with this report. It holds the settings, this text, the numbers behind every figure and table, and a script that estimates the main table again in R. The command &quot;gamma-cli verify replication.zip&quot; rebuilds them from the events and prints a digest. The bundle is this report&apos;s only if that is the digest at the foot of this page.</source>
        <translation>文件 replication.zip 随本报告提供。其中有设置、本文、每个图表背后的数字，以及在 R 中重新估计主表的脚本。命令“gamma-cli verify replication.zip”由事件重建这些内容并打印摘要。只有该摘要与本页页脚的一致，复现包才属于本报告。</translation>
    </message>
    <message>
        <source>Digest %1</source>
        <translation>摘要 %1</translation>
    </message>
    <message>
        <source>Gamma is the share F of credits that companies distribute, times the value of a credit that is distributed:</source>
        <translation>Gamma 是公司分配的抵免额比例 F 乘以已分配抵免额的价值：</translation>
    </message>
    <message>
        <source>The last term is the value given to credits that are retained.</source>
        <translation>最后一项是赋予留存抵免额的价值。</translation>
    </message>
    <message>
        <source>Gamma on each reading of the second factor</source>
        <translation>第二因子各种解读下的 gamma</translation>
    </message>
    <message>
        <source>Experts differ on what the second factor should be, and gamma on each reading is in %1, with this report&apos;s in bold.</source>
        <translation>专家对第二因子应取什么看法不一，各种解读下的 gamma 见%1，本报告采用的以粗体显示。</translation>
    </message>
    <message>
        <source>It is set beside the published studies and decisions in %1.</source>
        <translation>它与已发表的研究和裁定并列于%1。</translation>
    </message>
    <message>
        <source>The share of credits paid out is measured from tax statistics in %1.</source>
        <translation>由税务统计测得的抵免额发放比例见%1。</translation>
    </message>
    <message>
        <source>Kinds of company are compared in %1.</source>
        <translation>各类公司的比较见%1。</translation>
    </message>
    <message>
        <source>Credits are followed from their creation to their redemption in %1.</source>
        <translation>抵免额从产生到兑现的过程见%1。</translation>
    </message>
    <message>
        <source>Lally&apos;s test of a utilisation rate is applied in %1.</source>
        <translation>Lally 对利用率的检验见%1。</translation>
    </message>
    <message>
        <source>Regulators take gamma off the allowance for tax, with the effect shown in %1.</source>
        <translation>监管机构从税款补贴中扣除 gamma，其影响见%1。</translation>
    </message>
    <message>
        <source>Every input of the cost of capital is drawn from its distribution in %1.</source>
        <translation>在%1中，资本成本的每项输入都从其分布中抽取。</translation>
    </message>
    <message>
        <source>Percentiles of the cost of capital</source>
        <translation>资本成本的百分位数</translation>
    </message>
    <message>
        <source>Inputs of the cost of capital</source>
        <translation>资本成本的输入</translation>
    </message>
    <message>
        <source>The two prices are the closes of trading days %1 and %2, where the ex-date is day 0.</source>
        <translation>两个价格是第 %1 和第 %2 个交易日的收盘价，除息日为第 0 天。</translation>
    </message>
    <message>
        <source>In place of the market&apos;s return stands α + β × that return, fitted for each event on days 31 to 90 either side.</source>
        <translation>以 α + β × 市场收益代替市场收益，对每个事件用前后第 31 至 90 天拟合。</translation>
    </message>
    <message>
        <source>In place of the market&apos;s return stands the share&apos;s mean return on days 2 to 25 either side.</source>
        <translation>以该股票前后第 2 至 25 天的平均收益代替市场收益。</translation>
    </message>
    <message>
        <source>A dividend D that is franked in the share f, at the tax rate T, carries the credit C:</source>
        <translation>股息 D 的抵免比例为 f、税率为 T 时，附带抵免额 C：</translation>
    </message>
    <message>
        <source>The drop is the fall from the cum price to the ex price, net of the market&apos;s return r:</source>
        <translation>跌幅是从含息价到除息价的下跌，扣除市场收益 r：</translation>
    </message>
    <message>
        <source>The drop is the fall from the cum price to the ex price, with no adjustment for the market:</source>
        <translation>跌幅是从含息价到除息价的下跌，不作市场调整：</translation>
    </message>
    <message>
        <source>The drop is regressed on the dividend and the credit. Every term is divided by a scale s, so that large and noisy events do not dominate:</source>
        <translation>把跌幅对股息和抵免额回归。每一项都除以尺度 s，以免大而嘈杂的事件占主导：</translation>
    </message>
    <message>
        <source>Here δ is the value of a dollar of cash, θ is theta, and ε is noise. Unfranked dividends have no credit, so they reveal δ; the further drop on franked ones reveals θ.</source>
        <translation>其中 δ 是一元现金的价值，θ 是 theta，ε 是噪声。无抵免股息没有抵免额，因而揭示 δ；抵免股息多出的跌幅揭示 θ。</translation>
    </message>
    <message>
        <source>Most dividends are fully franked, so dividend and credit move together, and the package is known far better than its split into cash and theta. The intervals measure sampling error alone, and not the choice of rules or method.</source>
        <translation>大多数股息是全额抵免的，股息与抵免额同向变动，因此对组合价值的了解远胜于它在现金和 theta 之间的划分。区间只衡量抽样误差，不含规则或方法的选择。</translation>
    </message>
    <message>
        <source>The standard errors of MM (as SAS), the estimator mm-sas, follow SAS&apos;s manual and are unconfirmed against a run of SAS.</source>
        <translation>MM（同 SAS）即估计量 mm-sas 的标准误依据 SAS 手册，未经实际运行 SAS 验证。</translation>
    </message>
    <message>
        <source>The constants of the S estimator follow SAS&apos;s manual and are unconfirmed against a run of SAS.</source>
        <translation>S 估计量的常数依据 SAS 手册，未经实际运行 SAS 验证。</translation>
    </message>
    <message>
        <source>No rule of the sample selects on the outcome.</source>
        <translation>没有样本规则按结果筛选。</translation>
    </message>
    <message>
        <source>These rules select on the outcome, which can bias theta: %1.</source>
        <translation>以下规则按结果筛选，可能使 theta 有偏：%1。</translation>
    </message>
    <message>
        <source>Exclusions made by hand: %1. Any that was chosen for its effect on theta selects on the outcome.</source>
        <translation>手工排除项：%1。凡因其对 theta 的影响而选定者，都是按结果筛选。</translation>
    </message>
    <message>
        <source>%1 is estimated at %2.</source>
        <translation>%1 的估计值为 %2。</translation>
    </message>
    <message>
        <source>%1 is estimated at %2, with a %3% confidence interval of %4 to %5.</source>
        <translation>%1 的估计值为 %2，%3% 置信区间为 %4 至 %5。</translation>
    </message>
    <message>
        <source>Each key is as gamma-cli --set takes it. The last column marks the settings that had no part in the headline estimate.</source>
        <translation>各键与 gamma-cli --set 所用的相同。最后一列标出未参与主要估计的设置。</translation>
    </message>
    <message>
        <source>The field {%1} has no value, and would be printed as typed.</source>
        <translation>字段 {%1} 没有值，将按原样打印。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ticked but has no text, so it is left out.</source>
        <translation>“%1”已勾选但没有文字，因此略去。</translation>
    </message>
    <message>
        <source>Signed %1</source>
        <translation>签名 %1</translation>
    </message>
    <message>
        <source>Date %1</source>
        <translation>日期 %1</translation>
    </message>
    <message>
        <source>An earlier state of the scenario &quot;%1&quot;, which the rest of this report does not share.</source>
        <translation>情景“%1”较早的状态，与本报告其余部分不同。</translation>
    </message>
    <message>
        <source>Appendix %1</source>
        <translation>附录 %1</translation>
    </message>
    <message>
        <source>The text refers to an exhibit that is not in the report (%1).</source>
        <translation>文字引用了不在报告中的图表（%1）。</translation>
    </message>
    <message>
        <source>[an exhibit that is not in this report]</source>
        <translation>[不在本报告中的图表]</translation>
    </message>
    <message>
        <source>Estimates from each model and estimator</source>
        <translation>各模型和估计量的估计</translation>
    </message>
    <message>
        <source>Every fit is in %1, with the headline in bold.</source>
        <translation>全部拟合见%1，主要结果以粗体显示。</translation>
    </message>
    <message>
        <source>The headline is %1.</source>
        <translation>主要结果为%1。</translation>
    </message>
    <message>
        <source>Each kind of standard error is given in %1. Clustered errors allow for a firm&apos;s events being alike.</source>
        <translation>各种标准误见%1。聚类标准误顾及同一公司的事件彼此相似。</translation>
    </message>
    <message>
        <source>Other scenarios</source>
        <translation>其他情景</translation>
    </message>
    <message>
        <source>The scenarios are compared in %1.</source>
        <translation>各情景的比较见%1。</translation>
    </message>
    <message>
        <source>The headline of each scenario</source>
        <translation>各情景的主要结果</translation>
    </message>
    <message>
        <source>The events are set against the fitted line in %1.</source>
        <translation>事件与拟合直线的对照见%1。</translation>
    </message>
    <message>
        <source>The spread of the residuals by portfolio is shown in %1. Bars that slope mean that some events are noisier than others.</source>
        <translation>各组合残差的离散度见%1。柱子呈斜坡状，说明有些事件噪声更大。</translation>
    </message>
    <message>
        <source>One choice is varied in %1, with all else held still.</source>
        <translation>%1改变一项选择，其余保持不变。</translation>
    </message>
    <message>
        <source>Other days</source>
        <translation>其他日子</translation>
    </message>
    <message>
        <source>The sample is split in %1.</source>
        <translation>样本的划分见%1。</translation>
    </message>
    <message>
        <source>The fewest removals found that carry theta across the reference value are shown in %1.</source>
        <translation>所找到的使 theta 越过参考值的最少剔除见%1。</translation>
    </message>
    <message>
        <source>Theta over many redrawn samples is shown in %1.</source>
        <translation>多次重抽样本的 theta 见%1。</translation>
    </message>
    <message>
        <source>The robust fit&apos;s tuning constant is varied in %1.</source>
        <translation>%1改变稳健拟合的调节常数。</translation>
    </message>
    <message>
        <source>Theta is followed over time in %1.</source>
        <translation>theta 随时间的变化见%1。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could not be made from these data.</source>
        <translation>无法由这些数据得出“%1”。</translation>
    </message>
    <message>
        <source>These inputs are a published example&apos;s, and not this matter&apos;s: %1.</source>
        <translation>以下输入来自已发表的示例，不属于本案：%1。</translation>
    </message>
    <message>
        <source>Title page</source>
        <translation>封面</translation>
    </message>
    <message>
        <source>The title, matter, author and date that you give under Details.</source>
        <translation>你在“详细信息”中给出的标题、案件、作者和日期。</translation>
    </message>
    <message>
        <source>The headings, figures and tables, with their pages.</source>
        <translation>各标题、图和表及其页码。</translation>
    </message>
    <message>
        <source>The finding, and what it is most sensitive to, on one page.</source>
        <translation>用一页写出结论及其最敏感之处。</translation>
    </message>
    <message>
        <source>Qualifications</source>
        <translation>资历</translation>
    </message>
    <message>
        <source>Your training and experience.</source>
        <translation>你的教育背景和经验。</translation>
    </message>
    <message>
        <source>Questions asked</source>
        <translation>受询问题</translation>
    </message>
    <message>
        <source>What you were instructed to answer.</source>
        <translation>委托你回答的问题。</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>假设</translation>
    </message>
    <message>
        <source>The facts that you assumed, or were asked to assume.</source>
        <translation>你假定或被要求假定的事实。</translation>
    </message>
    <message>
        <source>Data and their checks</source>
        <translation>数据及其检查</translation>
    </message>
    <message>
        <source>The sources, what the checks found, and how the sample was reached.</source>
        <translation>来源、检查结果，以及样本如何得出。</translation>
    </message>
    <message>
        <source>The regression as it was run, with its equations.</source>
        <translation>实际运行的回归及其方程。</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Every model and estimator, and the scenarios that you compare.</source>
        <translation>每个模型和估计量，以及你比较的情景。</translation>
    </message>
    <message>
        <source>The scatter, and the case for scaling.</source>
        <translation>散点图，以及缩放的理由。</translation>
    </message>
    <message>
        <source>Other samples</source>
        <translation>其他样本</translation>
    </message>
    <message>
        <source>Theta under each treatment of announcements, special dividends and the like.</source>
        <translation>对公告、特别股息等作各种处理时的 theta。</translation>
    </message>
    <message>
        <source>Each objection with its test, the days around the ex-date, the placebo and the groups.</source>
        <translation>每项异议及其检验、除息日前后、安慰剂和分组。</translation>
    </message>
    <message>
        <source>Theta as influential events are removed, by least squares and by the headline&apos;s fit.</source>
        <translation>剔除有影响事件时的 theta，按最小二乘和主要结果的拟合。</translation>
    </message>
    <message>
        <source>Further tests</source>
        <translation>进一步检验</translation>
    </message>
    <message>
        <source>Fragility, resampling, tuning and periods.</source>
        <translation>脆弱性、重抽样、调节和时期。</translation>
    </message>
    <message>
        <source>From theta to gamma, beside the published studies and decisions.</source>
        <translation>从 theta 到 gamma，并与已发表的研究和裁定对照。</translation>
    </message>
    <message>
        <source>The tax statistics, kinds of company and the flow of credits.</source>
        <translation>税务统计、公司类型和抵免额的流向。</translation>
    </message>
    <message>
        <source>Bounds on utilisation</source>
        <translation>利用率的界限</translation>
    </message>
    <message>
        <source>The Monte Carlo draws.</source>
        <translation>蒙特卡洛抽样。</translation>
    </message>
    <message>
        <source>A heading for the pinned exhibits that follow it. Without any it is left out.</source>
        <translation>其后固定图表的标题。若没有图表则略去。</translation>
    </message>
    <message>
        <source>Limits of this analysis</source>
        <translation>本分析的局限</translation>
    </message>
    <message>
        <source>What is unconfirmed, and any rule that selects on the outcome.</source>
        <translation>未经验证之处，以及任何按结果筛选的规则。</translation>
    </message>
    <message>
        <source>Opinions and reasons</source>
        <translation>意见和理由</translation>
    </message>
    <message>
        <source>Each opinion, and your reasons for it.</source>
        <translation>每项意见及你的理由。</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>The documents and data on which you relied.</source>
        <translation>你所依据的文件和数据。</translation>
    </message>
    <message>
        <source>Declaration</source>
        <translation>声明</translation>
    </message>
    <message>
        <source>The declaration that your court or tribunal requires, in its words.</source>
        <translation>法院或仲裁庭要求的声明，用其规定的措辞。</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>签名</translation>
    </message>
    <message>
        <source>Lines on which to sign and date, under any words of yours.</source>
        <translation>供签名和填写日期的横线，位于你的文字之下。</translation>
    </message>
    <message>
        <source>Every setting of the rules and the method.</source>
        <translation>规则和方法的全部设置。</translation>
    </message>
    <message>
        <source>Each change made by hand, with its reason.</source>
        <translation>每项手工改动及其理由。</translation>
    </message>
    <message>
        <source>Sources and replication</source>
        <translation>来源与复现</translation>
    </message>
    <message>
        <source>The hash of each file, and how to check the bundle.</source>
        <translation>每个文件的哈希值，以及如何检查复现包。</translation>
    </message>
    <message>
        <source>The report has no section &quot;%1&quot;. Did you mean %2?</source>
        <translation>报告没有“%1”这一节。是否指 %2？</translation>
    </message>
    <message>
        <source>This report estimates theta, the market value of a dollar of franking credit, from the fall in share prices on ex-dividend dates.</source>
        <translation>本报告根据除息日股价的下跌，估计 theta，即一元抵免额的市场价值。</translation>
    </message>
    <message>
        <source>These data give no estimate of theta.</source>
        <translation>这些数据给不出 theta 的估计。</translation>
    </message>
    <message>
        <source>With a distribution rate of %1, gamma is %2.</source>
        <translation>分配率为 %1 时，gamma 为 %2。</translation>
    </message>
    <message>
        <source>The finding is set out in %1.</source>
        <translation>结论列于%1。</translation>
    </message>
    <message>
        <source>The finding</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>Cash is the market value of a dollar of dividend, and the package is that of a fully franked dollar together with its credit. Gamma is the share of company tax that comes back to shareholders as value, which regulators take off the allowance for tax.</source>
        <translation>现金是一元股息的市场价值，组合价值是一元全额抵免股息连同其抵免额的市场价值。Gamma 是公司税中以价值形式回到股东手中的比例，监管机构把它从税款补贴中扣除。</translation>
    </message>
    <message>
        <source>This bundle is from before bundles held the report. Its README.txt and inputs.json were checked by their hashes alone.</source>
        <translation>此复现包制作时尚不包含报告。其 README.txt 和 inputs.json 仅按哈希值检查。</translation>
    </message>
    <message>
        <source>The report was not rebuilt, since it also rests on market data. Give --data a project compiled from the same files.</source>
        <translation>未重建报告，因为它还依赖市场数据。请用 --data 给出由相同文件编制的项目。</translation>
    </message>
    <message>
        <source>The hash of each of %1 files.</source>
        <translation>%1 个文件各自的哈希值。</translation>
    </message>
    <message>
        <source>The files or the manifest have changed since the digest in digest.txt was made.</source>
        <translation>digest.txt 中的摘要生成之后，文件或清单已被改动。</translation>
    </message>
    <message>
        <source>estimate.R is not the script that the workbench writes for this scenario.</source>
        <translation>estimate.R 不是工作台为此情景生成的脚本。</translation>
    </message>
    <message>
        <source>The sample, the funnel and every fit, recomputed from the events. Scenarios: %1.</source>
        <translation>样本、漏斗和每个拟合，均由事件重新计算。情景数：%1。</translation>
    </message>
    <message>
        <source>The R script, against the one that the workbench writes.</source>
        <translation>R 脚本，与工作台生成的对照。</translation>
    </message>
    <message>
        <source>The pinned exhibit &quot;%1&quot; is as it was pinned, and does not follow from what the bundle holds.</source>
        <translation>固定的图表“%1”保持固定时的样子，不能由复现包的内容得出。</translation>
    </message>
    <message>
        <source>The report, rebuilt: every sentence, and the numbers behind %1 figures and tables.</source>
        <translation>重建的报告：每个句子，以及 %1 个图表背后的数字。</translation>
    </message>
    <message>
        <source>This version does not make the exhibit %1, so it was not checked.</source>
        <translation>此版本不生成图表 %1，因此未作检查。</translation>
    </message>
    <message>
        <source>The numbers behind %1 figures and tables, recomputed.</source>
        <translation>%1 个图表背后的数字，已重新计算。</translation>
    </message>
    <message>
        <source>The report&apos;s words were not compared, since it was written in another language or edition. The digest covers them.</source>
        <translation>未比较报告的文字，因为它用另一种语言或版本写成。摘要涵盖这些文字。</translation>
    </message>
    <message>
        <source>What needs attention</source>
        <translation>需要注意的事项</translation>
    </message>
    <message>
        <source>Double-click a line to go where it is put right.</source>
        <translation>双击一行，前往可以解决它的地方。</translation>
    </message>
    <message>
        <source>Update all</source>
        <translation>全部更新</translation>
    </message>
    <message>
        <source>Makes every stale exhibit again from today&apos;s data and scenarios.</source>
        <translation>用当前的数据和情景重新生成每个过时的图表。</translation>
    </message>
    <message>
        <source>Needs attention before filing (%1)</source>
        <translation>提交前需要注意（%1）</translation>
    </message>
    <message>
        <source>millions of dollars</source>
        <translation>百万元</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>An event whose value is missing passes only ≠ and &quot;is not one of&quot;.</source>
        <translation>值缺失的事件只能通过 ≠ 和“不属于”。</translation>
    </message>
    <message>
        <source>A number, a date such as 2013-03-04, or a word. Put commas between several.</source>
        <translation>数字、日期（如 2013-03-04）或文字。多个之间用逗号分隔。</translation>
    </message>
    <message>
        <source>The column&apos;s values</source>
        <translation>该列的值</translation>
    </message>
    <message>
        <source>Or…</source>
        <translation>或…</translation>
    </message>
    <message>
        <source>Adds another test. An event need pass only one.</source>
        <translation>再加一项检验。事件只需通过其中一项。</translation>
    </message>
    <message>
        <source>or</source>
        <translation>或</translation>
    </message>
    <message>
        <source>Discard the edits</source>
        <translation>放弃修改</translation>
    </message>
    <message>
        <source>Close without these edits?</source>
        <translation>关闭并放弃这些修改？</translation>
    </message>
    <message>
        <source>%1 events</source>
        <translation>%1 个事件</translation>
    </message>
    <message>
        <source>Exclude every event of their firms</source>
        <translation>排除其公司的所有事件</translation>
    </message>
    <message>
        <source>Nothing of %1 has been excluded or corrected by hand. To bring back what a rule removed, untick that rule.</source>
        <translation>%1 没有任何手工排除或更正。要恢复被规则去除的事件，请取消勾选该规则。</translation>
    </message>
    <message>
        <source>Untick an exclusion to withdraw it. To add one, select events on any page and press Exclude.</source>
        <translation>取消勾选即撤回排除项。要添加，请在任意页面选中事件并按“排除”。</translation>
    </message>
    <message>
        <source>A new condition.</source>
        <translation>新的条件。</translation>
    </message>
    <message>
        <source>The report&apos;s details</source>
        <translation>报告的详细信息</translation>
    </message>
    <message>
        <source>It goes on the title page.</source>
        <translation>它会出现在封面上。</translation>
    </message>
    <message>
        <source>Matter</source>
        <translation>案件</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>作者</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>报告情景</translation>
    </message>
    <message>
        <source>The scenario whose results the report gives.</source>
        <translation>报告给出哪个情景的结果。</translation>
    </message>
    <message>
        <source>Beside it</source>
        <translation>与之并列</translation>
    </message>
    <message>
        <source>Scenarios to compare it with. The report shows no others.</source>
        <translation>用来比较的情景。报告不展示其他情景。</translation>
    </message>
    <message>
        <source>whichever scenario is in view</source>
        <translation>当前查看的情景</translation>
    </message>
    <message>
        <source>Put every scenario in the replication bundle</source>
        <translation>把所有情景放入复现包</translation>
    </message>
    <message>
        <source>Untick this to give the other side only those that the report shows.</source>
        <translation>取消勾选，则只把报告展示的情景交给对方。</translation>
    </message>
    <message>
        <source>Number the paragraphs</source>
        <translation>给段落编号</translation>
    </message>
    <message>
        <source>So that a court can refer to them.</source>
        <translation>以便法庭引用。</translation>
    </message>
    <message>
        <source>Word styles</source>
        <translation>Word 样式</translation>
    </message>
    <message>
        <source>The Word report can take its fonts and headings from a document of your own. They are kept in the project.</source>
        <translation>Word 报告可以采用你自己文档的字体和标题样式。它们保存在项目中。</translation>
    </message>
    <message>
        <source>the workbench&apos;s</source>
        <translation>工作台自带</translation>
    </message>
    <message>
        <source>from a Word file…</source>
        <translation>取自 Word 文件…</translation>
    </message>
    <message>
        <source>Looking for anything that needs attention…</source>
        <translation>正在查找需要注意的事项…</translation>
    </message>
    <message>
        <source>Nothing needs attention.</source>
        <translation>没有需要注意的事项。</translation>
    </message>
    <message>
        <source>The outline is on the Compose page.</source>
        <translation>大纲在“编排”页上。</translation>
    </message>
    <message>
        <source>the report as outlined</source>
        <translation>按大纲的报告</translation>
    </message>
    <message>
        <source>Finds a page, a setting or a command.</source>
        <translation>查找页面、设置或命令。</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>查找结果</translation>
    </message>
    <message>
        <source>Pages, settings and commands</source>
        <translation>页面、设置和命令</translation>
    </message>
    <message>
        <source>Clear all</source>
        <translation>全部清除</translation>
    </message>
    <message>
        <source>Removes every table&apos;s files and options.</source>
        <translation>移除所有表的文件和选项。</translation>
    </message>
    <message>
        <source>Sorting the files</source>
        <translation>正在归类文件</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1：%2。</translation>
    </message>
    <message>
        <source>Not recognised, and left out: %1.</source>
        <translation>无法识别，已略去：%1。</translation>
    </message>
    <message>
        <source>Close the import?</source>
        <translation>关闭导入？</translation>
    </message>
    <message>
        <source>The files that you added, and their options, have not been imported.</source>
        <translation>你添加的文件及其选项尚未导入。</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>放弃它们</translation>
    </message>
    <message>
        <source>Replace the open study?</source>
        <translation>替换已打开的研究？</translation>
    </message>
    <message>
        <source>You can put the new data under the open study, keeping its scenarios, corrections and exhibits. That can be undone. Or you can close it and start a new one.</source>
        <translation>可以把新数据放到已打开的研究之下，保留其情景、更正和图表，这可以撤销。也可以关闭它并开始新的研究。</translation>
    </message>
    <message>
        <source>Start a new study</source>
        <translation>开始新的研究</translation>
    </message>
    <message>
        <source>Moves a file that is in the wrong table.</source>
        <translation>移动放错表的文件。</translation>
    </message>
    <message>
        <source>All these files</source>
        <translation>所有这些文件</translation>
    </message>
    <message>
        <source>From the open project: %1</source>
        <translation>来自已打开的项目：%1</translation>
    </message>
    <message>
        <source>The last change is still being checked against the locked results. Try again in a moment.</source>
        <translation>仍在对照已锁定的结果检查上一项更改。请稍后再试。</translation>
    </message>
    <message>
        <source>The project changed while the locked results were being checked, so &quot;%1&quot; was not done. Try it again.</source>
        <translation>检查已锁定的结果期间项目发生了变化，因此未执行“%1”。请再试一次。</translation>
    </message>
    <message>
        <source>Checking the locked results</source>
        <translation>正在检查已锁定的结果</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is pinned, and is now in the report.</source>
        <translation>“%1”已固定，现已在报告中。</translation>
    </message>
    <message>
        <source>a project</source>
        <translation>一个项目</translation>
    </message>
    <message>
        <source>The workbench did not close properly. Unsaved work on %1, from %2, can be recovered.</source>
        <translation>工作台未正常关闭。%1 上未保存的工作（%2）可以恢复。</translation>
    </message>
    <message>
        <source>%1 has been saved since, so it is left as it is.</source>
        <translation>%1 此后已保存过，因此保持不变。</translation>
    </message>
    <message>
        <source>Filter…</source>
        <translation>筛选…</translation>
    </message>
    <message>
        <source>Shows only the events that pass a test of a column. A right click on a heading does the same.</source>
        <translation>只显示通过某列检验的事件。右键单击列标题也可以。</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>A filter changes only what this table shows, until you make it a condition.</source>
        <translation>在你把筛选设为条件之前，它只改变此表显示的内容。</translation>
    </message>
    <message>
        <source>Removes this filter.</source>
        <translation>移除此筛选。</translation>
    </message>
    <message>
        <source>Make this a condition</source>
        <translation>设为条件</translation>
    </message>
    <message>
        <source>Removes from the sample the events that these filters hide.</source>
        <translation>把这些筛选隐藏的事件从样本中去除。</translation>
    </message>
    <message>
        <source>Add a condition</source>
        <translation>添加条件</translation>
    </message>
    <message>
        <source>Market number</source>
        <translation>市场编号</translation>
    </message>
    <message>
        <source>The seed. A class can share one, or each trainee take their own.</source>
        <translation>即种子。全班可以共用一个，也可以每位学员各用一个。</translation>
    </message>
    <message>
        <source>Write its tables…</source>
        <translation>写出它的表…</translation>
    </message>
    <message>
        <source>Writes them to a folder, and opens them for import.</source>
        <translation>把它们写入文件夹，并打开以供导入。</translation>
    </message>
    <message>
        <source>Join a table of firms…</source>
        <translation>连接公司表…</translation>
    </message>
    <message>
        <source>To choose how it is read, add it under File ▸ Import.</source>
        <translation>要选择读取方式，请在“文件 ▸ 导入”中添加。</translation>
    </message>
    <message>
        <source>A tick marks each one whose question you have answered.</source>
        <translation>已答对问题的课以对勾标出。</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一课</translation>
    </message>
    <message>
        <source>The next lesson, and after the last the final exercise.</source>
        <translation>下一课；最后一课之后是结业练习。</translation>
    </message>
    <message>
        <source>%1 of %2 done</source>
        <translation>已完成 %1 / %2</translation>
    </message>
    <message>
        <source>Open the real page: %1</source>
        <translation>打开实际页面：%1</translation>
    </message>
    <message>
        <source>The same idea, on the data that are open.</source>
        <translation>同样的思路，用于已打开的数据。</translation>
    </message>
    <message>
        <source>Predict</source>
        <translation>预测</translation>
    </message>
    <message>
        <source>Choose it, and the picture moves to show what happens.</source>
        <translation>选择它，图会随之变化，显示结果。</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>详细信息…</translation>
    </message>
    <message>
        <source>The title page, the scenarios, numbered paragraphs and Word styles.</source>
        <translation>封面、情景、段落编号和 Word 样式。</translation>
    </message>
    <message>
        <source>Scenario &quot;%1&quot;. Pages: %2. Figures and tables: %3.</source>
        <translation>情景“%1”。页数：%2。图表：%3。</translation>
    </message>
    <message>
        <source>Show a test</source>
        <translation>显示检验</translation>
    </message>
    <message>
        <source>Gross %1</source>
        <translation>总额 %1</translation>
    </message>
    <message>
        <source>%1 by your last change</source>
        <translation>上次更改 %1</translation>
    </message>
    <message>
        <source>The effect of your last change to this scenario.</source>
        <translation>你对此情景上一次更改的影响。</translation>
    </message>
    <message>
        <source>Which of the selected events to show.</source>
        <translation>显示所选事件中的哪一个。</translation>
    </message>
    <message>
        <source>Leaves these events out of the scenario, for a reason that you state.</source>
        <translation>把这些事件排除在情景之外，理由由你说明。</translation>
    </message>
    <message>
        <source>Records that you checked these events and found them right.</source>
        <translation>记录你已核查这些事件且无误。</translation>
    </message>
    <message>
        <source>Withdraws their exclusions, corrections and confirmations.</source>
        <translation>撤回它们的排除、更正和确认。</translation>
    </message>
    <message>
        <source>Select nothing</source>
        <translation>取消选择</translation>
    </message>
    <message>
        <source>Clears the selection (Esc).</source>
        <translation>清除选择（Esc）。</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>Shows one event&apos;s prices and fields.</source>
        <translation>显示一个事件的价格和字段。</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>图</translation>
    </message>
    <message>
        <source>Opens this event&apos;s chart on a page, from which it can be pinned.</source>
        <translation>在页面上打开此事件的图，可在那里固定。</translation>
    </message>
    <message>
        <source>1 event selected</source>
        <translation>已选 1 个事件</translation>
    </message>
    <message>
        <source>%1 events selected</source>
        <translation>已选 %1 个事件</translation>
    </message>
    <message>
        <source>None is in the sample.</source>
        <translation>均不在样本中。</translation>
    </message>
    <message>
        <source>Theta without them (%1 in the sample):</source>
        <translation>去掉它们后的 theta（样本中有 %1 个）：</translation>
    </message>
    <message>
        <source>Price around the ex-date</source>
        <translation>除息日前后的价格</translation>
    </message>
    <message>
        <source>Drag it, or use the arrow keys.</source>
        <translation>拖动它，或使用方向键。</translation>
    </message>
    <message>
        <source>Your heading</source>
        <translation>你的标题</translation>
    </message>
    <message>
        <source>Your paragraph</source>
        <translation>你的段落</translation>
    </message>
    <message>
        <source>%1 (your words)</source>
        <translation>%1（你的文字）</translation>
    </message>
    <message>
        <source>Appendix: %1</source>
        <translation>附录：%1</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>大纲</translation>
    </message>
    <message>
        <source>Tick what goes in, and drag it into order.</source>
        <translation>勾选要包含的内容，并拖动排序。</translation>
    </message>
    <message>
        <source>Your text</source>
        <translation>你的文字</translation>
    </message>
    <message>
        <source>Each line is a paragraph. A field such as {theta} is filled in from the results.</source>
        <translation>每行是一个段落。{theta} 之类的字段由结果填入。</translation>
    </message>
    <message>
        <source>Removes your heading or paragraph.</source>
        <translation>移除你的标题或段落。</translation>
    </message>
    <message>
        <source>Insert a field</source>
        <translation>插入字段</translation>
    </message>
    <message>
        <source>A number or a reference that follows the results.</source>
        <translation>随结果变化的数字或引用。</translation>
    </message>
    <message>
        <source>Add a heading</source>
        <translation>添加标题</translation>
    </message>
    <message>
        <source>Adds one of your own after the chosen part.</source>
        <translation>在所选部分之后添加你自己的内容。</translation>
    </message>
    <message>
        <source>Add a paragraph</source>
        <translation>添加段落</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Any words of your own to open this section</source>
        <translation>可写几句自己的话作为本节开头</translation>
    </message>
    <message>
        <source>A figure or table</source>
        <translation>图或表</translation>
    </message>
    <message>
        <source>&amp;Adopt</source>
        <translation>采用(&amp;A)</translation>
    </message>
    <message>
        <source>Puts these choices in the scenario. Undo goes back.</source>
        <translation>把这些选择放入情景。撤销可以返回。</translation>
    </message>
    <message>
        <source>Preview of %1.</source>
        <translation>预览：%1。</translation>
    </message>
    <message>
        <source>%1 is then %2.</source>
        <translation>此时%1为 %2。</translation>
    </message>
    <message>
        <source>How far theta would move if this were switched.</source>
        <translation>切换此项会使 theta 变动多少。</translation>
    </message>
    <message>
        <source>Shows this rule&apos;s settings.</source>
        <translation>显示此规则的设置。</translation>
    </message>
    <message>
        <source>Shows the rules that these data cannot support. Each says what it needs.</source>
        <translation>显示这些数据无法支持的规则。每条都说明需要什么。</translation>
    </message>
    <message>
        <source>Sets each choice of the paper beside ours.</source>
        <translation>把论文的每项选择与我们的并列。</translation>
    </message>
    <message>
        <source>How far theta would move if each rule were switched.</source>
        <translation>切换每条规则会使 theta 变动多少。</translation>
    </message>
    <message>
        <source>Basic rules</source>
        <translation>基本规则</translation>
    </message>
    <message>
        <source>Shows the rules that every study needs.</source>
        <translation>显示每项研究都需要的规则。</translation>
    </message>
    <message>
        <source>OUTLIERS</source>
        <translation>离群值</translation>
    </message>
    <message>
        <source>Rules that need other data (%1)</source>
        <translation>需要其他数据的规则（%1）</translation>
    </message>
    <message>
        <source>Trying each rule</source>
        <translation>正在试算每条规则</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>已保存。</translation>
    </message>
    <message>
        <source>The report is in %1.</source>
        <translation>报告在 %1。</translation>
    </message>
    <message>
        <source>Open report</source>
        <translation>打开报告</translation>
    </message>
    <message>
        <source>Open folder</source>
        <translation>打开文件夹</translation>
    </message>
    <message>
        <source>This change would move a locked result.</source>
        <translation>此更改会改变已锁定的结果。</translation>
    </message>
    <message>
        <source>Make the change</source>
        <translation>执行更改</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>Your work was not saved.</source>
        <translation>你的工作未能保存。</translation>
    </message>
    <message>
        <source>Save somewhere else…</source>
        <translation>保存到别处…</translation>
    </message>
    <message>
        <source>S&amp;tart screen</source>
        <translation>开始屏幕(&amp;T)</translation>
    </message>
    <message>
        <source>Con&amp;firm the selection…</source>
        <translation>确认所选(&amp;F)…</translation>
    </message>
    <message>
        <source>E&amp;xclude the selection…</source>
        <translation>排除所选(&amp;X)…</translation>
    </message>
    <message>
        <source>Re&amp;store the selection</source>
        <translation>恢复所选(&amp;S)</translation>
    </message>
    <message>
        <source>L&amp;arger text</source>
        <translation>放大文字(&amp;A)</translation>
    </message>
    <message>
        <source>Small&amp;er text</source>
        <translation>缩小文字(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Usual size of text</source>
        <translation>常规文字大小(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>主题(&amp;T)</translation>
    </message>
    <message>
        <source>As the desktop</source>
        <translation>跟随桌面</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>&amp;Search…</source>
        <translation>搜索(&amp;S)…</translation>
    </message>
    <message>
        <source>Go to the list of pa&amp;ges</source>
        <translation>转到页面列表(&amp;G)</translation>
    </message>
    <message>
        <source>Go to the page&apos;s ta&amp;ble</source>
        <translation>转到页面的表格(&amp;B)</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>页面</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近使用</translation>
    </message>
    <message>
        <source>Projects that you open or save will be listed here.</source>
        <translation>你打开或保存的项目会列在这里。</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Open a project or an events file</source>
        <translation>打开项目或事件文件</translation>
    </message>
    <message>
        <source>A .gamma project, or a table with a row for each dividend.</source>
        <translation>.gamma 项目，或每笔股息一行的表。</translation>
    </message>
    <message>
        <source>Import vendors&apos; files</source>
        <translation>导入数据商的文件</translation>
    </message>
    <message>
        <source>Dividends, daily prices and an index, as they came.</source>
        <translation>股息、每日价格和指数，原样即可。</translation>
    </message>
    <message>
        <source>Explore the demonstration</source>
        <translation>浏览演示数据</translation>
    </message>
    <message>
        <source>A simulated market, with a theta of 0.35 planted in it.</source>
        <translation>一个模拟市场，其中植入的 theta 为 0.35。</translation>
    </message>
    <message>
        <source>Learn the method</source>
        <translation>学习方法</translation>
    </message>
    <message>
        <source>A course from what a credit is to a study of your own.</source>
        <translation>从抵免额是什么到独立完成研究的课程。</translation>
    </message>
    <message>
        <source>What is a franking credit worth? Estimate it, challenge it, and report it so that the other side can check.</source>
        <translation>一元抵免额值多少？估计它，质疑它，并写成对方可以核查的报告。</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>图</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>选择</translation>
    </message>
    <message>
        <source>Drag a box to select events. Ctrl or Shift adds to the selection.</source>
        <translation>拖出方框以选择事件。按 Ctrl 或 Shift 可追加。</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>平移</translation>
    </message>
    <message>
        <source>Drag to move the view. The middle button always does, and so do the arrow keys.</source>
        <translation>拖动以移动视图。中键和方向键始终可以平移。</translation>
    </message>
    <message>
        <source>Reset the view</source>
        <translation>重置视图</translation>
    </message>
    <message>
        <source>Shows the whole figure again (0, or a double click).</source>
        <translation>重新显示整幅图（按 0 或双击）。</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Objections</source>
        <translation>异议</translation>
    </message>
    <message>
        <source>Write the tables of a trainee&apos;s final exercise, or mark one</source>
        <translation>写出学员结业练习的表，或为其评分</translation>
    </message>
    <message>
        <source>The folder for a new market, which --seed chooses</source>
        <translation>新市场的文件夹，市场由 --seed 选定</translation>
    </message>
    <message>
        <source>Mark the project that is given</source>
        <translation>为给出的项目评分</translation>
    </message>
    <message>
        <source>Give --out to write an exercise, or a project to mark one.</source>
        <translation>给出 --out 以写出练习，或给出项目以评分。</translation>
    </message>
    <message>
        <source>A page such as intervals or stability; or scenario, corrections or outline</source>
        <translation>页面，如 intervals 或 stability；或 scenario、corrections、outline</translation>
    </message>
    <message>
        <source>The checksum of every table.</source>
        <translation>每个表的校验和。</translation>
    </message>
    <message>
        <source>The headline of each scenario, recomputed from the events.</source>
        <translation>每个情景的主要结果，由事件重新计算。</translation>
    </message>
    <message>
        <source>Verified. These were checked:</source>
        <translation>验证通过。已检查以下内容：</translation>
    </message>
    <message>
        <source>The bundle is a report&apos;s only if that report carries the same digest.</source>
        <translation>只有报告印有相同的摘要，复现包才属于该报告。</translation>
    </message>
    <message>
        <source>A JSON file of the report&apos;s outline</source>
        <translation>报告大纲的 JSON 文件</translation>
    </message>
    <message>
        <source>A section to tick: %1</source>
        <translation>要勾选的节：%1</translation>
    </message>
    <message>
        <source>A section to untick</source>
        <translation>要取消勾选的节</translation>
    </message>
    <message>
        <source>A scenario to set beside the reported one</source>
        <translation>与所报告情景并列的情景</translation>
    </message>
    <message>
        <source>A Word file whose styles the report takes</source>
        <translation>报告采用其样式的 Word 文件</translation>
    </message>
    <message>
        <source>The market data of a replication bundle, to go with its events</source>
        <translation>复现包的市场数据，与其事件配套</translation>
    </message>
    <message>
        <source>an intercept</source>
        <translation>截距</translation>
    </message>
    <message>
        <source>drop = cash × dividend + theta × credit + %1 + noise</source>
        <translation>跌幅 = 现金 × 股息 + theta × 抵免额 + %1 + 噪声</translation>
    </message>
    <message>
        <source>A figure has the unknown mark &quot;%1&quot;.</source>
        <translation>图中含有未知的标记类型“%1”。</translation>
    </message>
    <message>
        <source>The bundle was checked by the rules of the version that wrote it. Those have since been corrected.</source>
        <translation>此复现包是按写出它的那个版本的规则核验的。这些规则后来已作更正。</translation>
    </message>
    <message>
        <source>The version that wrote this bundle gave p-values for equal thetas that were too small, and did not apply outlier rules afresh when it redrew the sample. Its numbers were recomputed in the same way. The manual&apos;s page on upgrading says which of them would now differ.</source>
        <translation>写出此复现包的版本，其 theta 相等检验的 p 值偏小，且在重新抽样时没有重新应用异常值规则。其数字已按同样的方式重算。手册的升级一页说明了哪些数字现在会不同。</translation>
    </message>
    <message>
        <source>LAD minimises the sum of absolute residuals. Its errors are classical, unless they come from the bootstrap.</source>
        <translation>LAD 使残差绝对值之和最小。除非使用自助法，其标准误为经典标准误。</translation>
    </message>
    <message>
        <source>LAD has only classical and bootstrap errors.</source>
        <translation>LAD 只有经典标准误和自助法标准误。</translation>
    </message>
    <message>
        <source>LTS minimises the sum of the smallest three-quarters of the squared residuals. Only the bootstrap gives it standard errors.</source>
        <translation>LTS 使最小的四分之三残差平方之和最小。只有自助法能给出它的标准误。</translation>
    </message>
    <message>
        <source>LTS has only bootstrap errors.</source>
        <translation>LTS 只有自助法标准误。</translation>
    </message>
    <message>
        <source>The bootstrap gives no errors, because the model cannot be fitted to %1 of its %2 draws of firms.</source>
        <translation>自助法给不出标准误，因为在 %2 次公司抽样中有 %1 次无法拟合模型。</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>另外 %1 个</translation>
    </message>
    <message>
        <source>One event, %1, carries %2% of this fit&apos;s weight, so the estimates and their intervals are unreliable.</source>
        <translation>%1 这一个事件占了此拟合 %2% 的权重，因此估计值及其区间不可靠。</translation>
    </message>
    <message>
        <source>Just %1 of the %2 events carry %3% of this fit&apos;s weight, so the estimates and their intervals are unreliable. They are %4.</source>
        <translation>%2 个事件中仅 %1 个就占了此拟合 %3% 的权重，因此估计值及其区间不可靠。它们是 %4。</translation>
    </message>
    <message>
        <source>The model divides by volatility, which is under a tenth of its median for %1. That is usual for a share that barely trades.</source>
        <translation>该模型除以波动率，而 %1 的波动率不到中位数的十分之一。这在几乎没有交易的股票中很常见。</translation>
    </message>
    <message>
        <source>&quot;%1&quot;</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>The jackknife is erratic when outliers are removed (by %1), so its intervals may be too narrow or too wide. Bootstrap errors are steadier.</source>
        <translation>剔除异常值（依据%1）时刀切法很不稳定，其区间可能过窄也可能过宽。自助法标准误更稳定。</translation>
    </message>
    <message>
        <source>Removing every event whose price moved unusually favours the events that fell by about their cash dividend. That pulls cash towards 1 and theta towards 0, and the interval does not allow for it.</source>
        <translation>剔除所有价格异动的事件，会偏向跌幅约等于现金股息的事件。这把现金拉向 1、把 theta 拉向 0，而区间没有考虑这一点。</translation>
    </message>
    <message>
        <source>Winsorising clips real differences in the drop along with the noise, so it biases theta, and the interval does not allow for that.</source>
        <translation>缩尾在削去噪声的同时也削去了跌幅的真实差异，因此会使 theta 产生偏差，而区间没有考虑这一点。</translation>
    </message>
    <message>
        <source>The intervals are too narrow, because they do not allow for the removal of outliers.</source>
        <translation>这些区间过窄，因为它们没有考虑异常值的剔除。</translation>
    </message>
    <message>
        <source>The intervals are probably too narrow, because classical errors treat all events as equally noisy and unrelated.</source>
        <translation>这些区间很可能过窄，因为经典标准误假定所有事件的噪声相同且互不相关。</translation>
    </message>
    <message>
        <source>Some of the intervals are too narrow, because they do not allow for the removal of outliers.</source>
        <translation>部分区间过窄，因为它们没有考虑异常值的剔除。</translation>
    </message>
    <message>
        <source>Some of the intervals are probably too narrow, because classical errors treat all events as equally noisy and unrelated.</source>
        <translation>部分区间很可能过窄，因为经典标准误假定所有事件的噪声相同且互不相关。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be planted. Give a number from −10 to 10, such as 0.35, or leave it empty for the headline&apos;s own estimate.</source>
        <translation>无法植入“%1”。请给出 −10 到 10 之间的数，例如 0.35；留空则使用主结果的估计值。</translation>
    </message>
    <message>
        <source>Planted cash</source>
        <translation>植入的现金价值</translation>
    </message>
    <message>
        <source>The true value of a dollar of dividend in the made-up samples. Leave it empty to plant the headline&apos;s own estimate. The gross form has one value for cash and credit, and takes the planted theta for both.</source>
        <translation>构造样本中一元股息的真实价值。留空则植入主结果的估计值。总额形式对现金和抵免额只有一个价值，两者都取植入的 theta。</translation>
    </message>
    <message>
        <source>Planted theta</source>
        <translation>植入的 theta</translation>
    </message>
    <message>
        <source>The true value of a dollar of credit in the made-up samples. Leave it empty to plant the headline&apos;s own estimate.</source>
        <translation>构造样本中一元抵免额的真实价值。留空则植入主结果的估计值。</translation>
    </message>
    <message>
        <source>Measuring accuracy needs prices from 21 to 60 trading days before or after the ex-dates, and too few events have them.</source>
        <translation>衡量准确度需要除息日前后 21 至 60 个交易日的价格，而具备这些价格的事件太少。</translation>
    </message>
    <message>
        <source>Accuracy cannot be measured, because the samples with a planted theta cannot be fitted.</source>
        <translation>无法衡量准确度，因为植入 theta 的样本无法拟合。</translation>
    </message>
    <message>
        <source>There are too few firms to compare so many groups.</source>
        <translation>公司太少，无法比较这么多组。</translation>
    </message>
    <message>
        <source>The test judges a difference by how much firms vary within each group, and &quot;%1&quot; has only one firm.</source>
        <translation>该检验依据各组内公司之间的差异来判断组间差异，而“%1”只有一家公司。</translation>
    </message>
    <message>
        <source>There is no test of equal thetas.</source>
        <translation>无法检验 theta 是否相等。</translation>
    </message>
    <message>
        <source>There is no test of equal values of cash.</source>
        <translation>无法检验现金价值是否相等。</translation>
    </message>
    <message>
        <source>The test of equal thetas gives F = %1 and %2.</source>
        <translation>theta 相等的检验得到 F = %1，%2。</translation>
    </message>
    <message>
        <source>The test of equal values of cash gives F = %1 and %2.</source>
        <translation>现金价值相等的检验得到 F = %1，%2。</translation>
    </message>
    <message>
        <source>It needs two groups that each have a theta with a standard error.</source>
        <translation>需要两个各有 theta 及其标准误的组。</translation>
    </message>
    <message>
        <source>This form of the regression does not estimate cash separately.</source>
        <translation>这种回归形式不单独估计现金价值。</translation>
    </message>
    <message>
        <source>It needs a fit that has converged and has standard errors.</source>
        <translation>需要已收敛且有标准误的拟合。</translation>
    </message>
    <message>
        <source>The interval leaves out zero on %1 of those days, where chance alone would give about %2.</source>
        <translation>其中有 %1 天的区间不含零，而仅凭偶然约有 %2 天。</translation>
    </message>
    <message>
        <source>If the periods share one value of cash, the test of equal thetas gives F = %1 and %2.</source>
        <translation>若各时期共用一个现金价值，theta 相等的检验得到 F = %1，%2。</translation>
    </message>
    <message>
        <source>With one value of cash there is no test of equal thetas.</source>
        <translation>在共用一个现金价值时无法检验 theta 是否相等。</translation>
    </message>
    <message>
        <source>If each period has its own value of cash, the test gives F = %1 and %2.</source>
        <translation>若各时期有各自的现金价值，该检验得到 F = %1，%2。</translation>
    </message>
    <message>
        <source>With a value of cash for each period there is no such test.</source>
        <translation>在各时期有各自现金价值时无法作此检验。</translation>
    </message>
    <message>
        <source>The rules that remove outliers were applied afresh to each draw.</source>
        <translation>剔除异常值的规则在每次抽样中都重新应用。</translation>
    </message>
    <message>
        <source>Gamma&apos;s interval is likely to be too narrow, because the errors of the fit behind it are too small.</source>
        <translation>Gamma 的区间很可能过窄，因为其所依据的拟合的标准误偏小。</translation>
    </message>
    <message>
        <source>The models whose accuracy is compared. The headline&apos;s own model and estimator are always among those shown.</source>
        <translation>要比较准确度的模型。主结果自己的模型和估计方法总会显示。</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>Trial samples</source>
        <translation>试验样本数</translation>
    </message>
    <message>
        <source>This scenario&apos;s method</source>
        <translation>本情景的方法</translation>
    </message>
    <message>
        <source>Other methods</source>
        <translation>其他方法</translation>
    </message>
    <message>
        <source>Each marker is a method&apos;s average estimate, and its bar holds the middle 95% of its estimates. Every method was given the same samples.</source>
        <translation>每个标记是一种方法的平均估计值，横线包含其估计值的中间 95%。每种方法使用的样本相同。</translation>
    </message>
    <message>
        <source>The standard error of this figure that comes from making a limited number of draws.</source>
        <translation>因抽样次数有限而产生的该数字的标准误。</translation>
    </message>
    <message>
        <source>Typical error</source>
        <translation>典型误差</translation>
    </message>
    <message>
        <source>The root mean squared distance of the estimates from the truth. It counts the bias and the spread together.</source>
        <translation>估计值与真值之间距离的均方根。它同时计入偏差和离散程度。</translation>
    </message>
    <message>
        <source>±</source>
        <translation>±</translation>
    </message>
    <message>
        <source>The average estimate, less the truth.</source>
        <translation>平均估计值减去真值。</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>离散程度</translation>
    </message>
    <message>
        <source>The standard deviation of the estimates.</source>
        <translation>估计值的标准差。</translation>
    </message>
    <message>
        <source>The share of the samples in which the interval held the truth.</source>
        <translation>区间包含真值的样本所占比例。</translation>
    </message>
    <message>
        <source>Accuracy of each method</source>
        <translation>各方法的准确度</translation>
    </message>
    <message>
        <source>The typical error is the root mean squared distance from the truth. The bias is the average estimate less the truth, and the spread is the standard deviation of the estimates. Coverage is the share of %1% intervals that held the truth. Each ± is the standard error that comes from making %2 draws.</source>
        <translation>典型误差是与真值之间距离的均方根。偏差是平均估计值减去真值，离散程度是估计值的标准差。覆盖率是包含真值的 %1% 区间所占比例。每个 ± 是因只抽样 %2 次而产生的标准误。</translation>
    </message>
    <message>
        <source>To save time, the bootstrap within each sample made %1 draws, and its interval was widened to allow for that.</source>
        <translation>为节省时间，每个样本内的自助法只抽样 %1 次，其区间已相应加宽。</translation>
    </message>
    <message>
        <source>Its typical error is %1, and none of the other methods compared has a smaller one.</source>
        <translation>其典型误差为 %1，所比较的其他方法都不比它小。</translation>
    </message>
    <message>
        <source>Its typical error is %1. The smallest among the methods compared is %2, from %3.</source>
        <translation>其典型误差为 %1。所比较的方法中最小的是 %2，来自%3。</translation>
    </message>
    <message>
        <source>So far, %1 of %2 draws have been made.</source>
        <translation>目前已完成 %2 次抽样中的 %1 次。</translation>
    </message>
    <message>
        <source>The placebo, which plants nothing, cannot be shown.</source>
        <translation>无法显示不植入任何数值的安慰剂检验。</translation>
    </message>
    <message>
        <source>%1 gave no estimate in %2 of the %3 samples.</source>
        <translation>%1 在 %3 个样本中有 %2 个没有给出估计值。</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>准确度</translation>
    </message>
    <message>
        <source>How accurate is this method on these data?</source>
        <translation>这种方法在这些数据上有多准确？</translation>
    </message>
    <message>
        <source>What each method finds when a known theta is planted, or when there is none, as in a placebo</source>
        <translation>植入已知 theta 时，或像安慰剂检验那样没有 theta 时，各方法得到什么结果</translation>
    </message>
    <message>
        <source>Test of equal cash</source>
        <translation>现金价值相等的检验</translation>
    </message>
    <message>
        <source>Equal thetas, if each period has its own cash</source>
        <translation>theta 是否相等（各时期现金价值不同）</translation>
    </message>
    <message>
        <source>Equal thetas, if the periods share one cash</source>
        <translation>theta 是否相等（各时期共用现金价值）</translation>
    </message>
    <message>
        <source>a theta of %1</source>
        <translation>%1 的 theta</translation>
    </message>
    <message>
        <source>a gross coefficient of %1</source>
        <translation>%1 的总额系数</translation>
    </message>
    <message>
        <source>With %1 planted, this method finds %2 on average. It gives no interval.</source>
        <translation>植入 %1 时，这种方法平均得到 %2。它不给出区间。</translation>
    </message>
    <message>
        <source>With %1 planted, this method finds %2 on average, and its %3% interval holds the truth %4% of the time.</source>
        <translation>植入 %1 时，这种方法平均得到 %2，其 %3% 区间有 %4% 的时候包含真值。</translation>
    </message>
    <message>
        <source>A fall in price of %1 for each dollar of dividend and %2 for each dollar of credit was added, and the rules on outliers, the estimator and its errors were then run as usual.</source>
        <translation>每一元股息加上 %1、每一元抵免额加上 %2 的价格跌幅，然后照常运行异常值规则、估计方法及其标准误。</translation>
    </message>
    <message>
        <source>Some of any bias may lie in the data, since franked and unfranked shares need not have the same returns on ordinary days. Ordinary days may also be quieter than ex-dates.</source>
        <translation>偏差可能部分来自数据本身，因为含抵免与不含抵免的股票在平常日子的收益未必相同。平常日子也可能比除息日更平静。</translation>
    </message>
    <message>
        <source>Flipped residuals are symmetric, so they cannot reveal a bias that comes from lopsided returns, or from a difference between franked and unfranked shares. Daily prices would allow a sterner test.</source>
        <translation>翻转后的残差是对称的，因此无法揭示由收益偏斜或由含抵免与不含抵免股票之间的差异造成的偏差。有了每日价格才能作更严格的检验。</translation>
    </message>
    <message>
        <source>The rules that remove events by their fall in price were applied afresh on each day.</source>
        <translation>按价格跌幅剔除事件的规则在每一天都重新应用。</translation>
    </message>
    <message>
        <source>F is Wald&apos;s statistic, with %1 errors. The p-value is the chance of differences as large as these if there were really none. It comes from the wild cluster bootstrap, which flips the sign of each firm&apos;s noise at random %2 times.</source>
        <translation>F 是 Wald 统计量，使用%1标准误。p 值是在实际没有差异时出现这么大差异的概率。它来自野聚类自助法，即把每家公司噪声的符号随机翻转 %2 次。</translation>
    </message>
    <message>
        <source>The events were removed for their effect on theta. The intervals after a removal do not allow for that, so they are too narrow to be read as confidence intervals.</source>
        <translation>这些事件是因其对 theta 的影响而被剔除的。剔除之后的区间没有考虑这一点，因此过窄，不能当作置信区间。</translation>
    </message>
    <message>
        <source>The errors assume that, but for their dividends, the shares would have returned what was expected of them. The package is measured so precisely that even a small steady drift in prices makes its interval, and any test that involves it, miss the truth more often than stated.</source>
        <translation>标准误假定：若没有股息，这些股票的收益会符合预期。组合价值的测量非常精确，即使价格有很小的持续漂移，也会使其区间以及涉及它的检验比所述更常偏离真值。</translation>
    </message>
    <message>
        <source>%1 (too narrow)</source>
        <translation>%1（过窄）</translation>
    </message>
    <message>
        <source>The accuracy of the method could not be measured on these data.</source>
        <translation>无法在这些数据上衡量该方法的准确度。</translation>
    </message>
    <message>
        <source>A method can be tested by giving it data in which the true answer is known, and seeing how near it comes. A known value is said to be planted.</source>
        <translation>检验一种方法的办法，是给它已知真实答案的数据，看它能接近到什么程度。这样的已知数值称为植入值。</translation>
    </message>
    <message>
        <source>Each bar counts the trial samples whose estimate fell in its range. %1.</source>
        <translation>每根柱表示估计值落在该范围内的试验样本数。%1。</translation>
    </message>
    <message>
        <source>The estimates from those samples are set against the truth in %1.</source>
        <translation>这些样本的估计值与真值的对比见%1。</translation>
    </message>
    <message>
        <source>Accuracy of the method</source>
        <translation>方法的准确度</translation>
    </message>
    <message>
        <source>What the method finds when a known theta is planted in these data.</source>
        <translation>在这些数据中植入已知 theta 时，该方法得到什么结果。</translation>
    </message>
    <message>
        <source>Use the bootstrap</source>
        <translation>使用自助法</translation>
    </message>
    <message>
        <source>Repeats the whole procedure, outlier rules included, on 999 draws of whole firms. Its intervals allow for the removal of outliers.</source>
        <translation>在 999 次整家公司抽样上重复整个流程，包括异常值规则。其区间考虑了异常值的剔除。</translation>
    </message>
    <message>
        <source>Cluster by firm</source>
        <translation>按公司聚类</translation>
    </message>
    <message>
        <source>Firm-clustered errors allow some events to be noisier than others, and one firm&apos;s events to be alike.</source>
        <translation>按公司聚类的标准误允许某些事件的噪声更大，也允许同一公司的事件彼此相似。</translation>
    </message>
    <message>
        <source>Plant a known theta many times, and measure each method&apos;s bias, spread and coverage</source>
        <translation>多次植入已知的 theta，衡量各方法的偏差、离散程度和覆盖率</translation>
    </message>
    <message>
        <source>Its interval is too narrow.</source>
        <translation>其区间过窄。</translation>
    </message>
    <message>
        <source>The intervals are too narrow. Outliers were removed from the whole sample (by %1), and the bootstrap of a part of it cannot repeat that step.</source>
        <translation>区间过窄。异常值是从全样本中剔除的（依据%1），而对部分样本的自助法无法重复这一步。</translation>
    </message>
    <message>
        <source>The intervals are too narrow, because outliers were removed (by %1) and these standard errors ignore the uncertainty of that step. Bootstrap errors for the whole sample would include it.</source>
        <translation>区间过窄，因为异常值已被剔除（依据%1），而这种标准误忽略了这一步的不确定性。全样本的自助法标准误会把它包含在内。</translation>
    </message>
    <message>
        <source>The intervals are probably too narrow. Classical errors treat all events as equally noisy and unrelated, and here they are more than a tenth smaller than firm-clustered errors, which do not.</source>
        <translation>区间很可能过窄。经典标准误假定所有事件的噪声相同且互不相关，而此处它比不作此假定的按公司聚类标准误小十分之一以上。</translation>
    </message>
    <message>
        <source>Chance alone would seldom give differences so large.</source>
        <translation>仅凭偶然很少会出现这么大的差异。</translation>
    </message>
    <message>
        <source>Differences of this size could be chance.</source>
        <translation>这种大小的差异可能出于偶然。</translation>
    </message>
    <message>
        <source>Estimates against the truth</source>
        <translation>估计值与真值</translation>
    </message>
    <message>
        <source>Methods ranked by error</source>
        <translation>按误差排列的方法</translation>
    </message>
    <message>
        <source>The trial samples</source>
        <translation>试验样本</translation>
    </message>
    <message>
        <source>Mean of the placebo days, %1</source>
        <translation>安慰剂日的均值 %1</translation>
    </message>
    <message>
        <source>Placebo days, with no dividend</source>
        <translation>无股息的安慰剂日</translation>
    </message>
    <message>
        <source>These p-values rest on the same errors as the intervals, so they are likely to be too small.</source>
        <translation>这些 p 值与区间依据同样的标准误，因此很可能偏小。</translation>
    </message>
    <message>
        <source>Each of %1 trial samples has this study&apos;s own firms and dividends, with the price changes of a day chosen at random from 21 to 60 trading days before or after each ex-date.</source>
        <translation>%1 个试验样本中的每一个都使用本研究自己的公司和股息，并配以各除息日前后 21 至 60 个交易日中随机一天的价格变动。</translation>
    </message>
    <message>
        <source>These data have no daily prices, so each of %1 trial samples has this study&apos;s own firms and dividends, with noise made from the residuals of the headline fit by flipping the signs of each firm&apos;s at random.</source>
        <translation>这些数据没有每日价格，因此 %1 个试验样本中的每一个都使用本研究自己的公司和股息，噪声则来自主结果拟合的残差，并按公司随机翻转符号。</translation>
    </message>
    <message>
        <source>The method is clearly biased on these data: in trials where the true value was known to be %2, it found %1 on average.</source>
        <translation>这种方法在这些数据上明显有偏：在已知真值为 %2 的试验中，它平均得到 %1。</translation>
    </message>
    <message>
        <source>The method&apos;s %1% interval cannot be relied on for these data: in trials where the true value was known, it held that value only %2% of the time.</source>
        <translation>这种方法的 %1% 区间在这些数据上不可信赖：在已知真值的试验中，它只有 %2% 的时候包含真值。</translation>
    </message>
    <message>
        <source>In %1 trials on these data with %2 planted, this winsorised fit found %3 on average, which is a bias of %4. Without winsorising it found %5.</source>
        <translation>在这些数据上植入 %2 的 %1 次试验中，这个缩尾拟合平均得到 %3，即偏差为 %4。不缩尾时得到 %5。</translation>
    </message>
    <message>
        <source>A test that changes the model also judges outliers by that model, so it can differ from that model&apos;s fit of the headline&apos;s sample.</source>
        <translation>改变模型的检验也会按该模型判定异常值，因此可能不同于该模型对主结果样本的拟合。</translation>
    </message>
    <message>
        <source>A single estimate typically lies about %1 from the truth (this is the root mean squared error).</source>
        <translation>单个估计值通常与真值相差约 %1（即均方根误差）。</translation>
    </message>
    <message>
        <source>paragraph %1</source>
        <translation>第 %1 段</translation>
    </message>
    <message>
        <source>paragraphs %1</source>
        <translation>第 %1 段</translation>
    </message>
    <message>
        <source>section %1</source>
        <translation>第 %1 节</translation>
    </message>
    <message>
        <source>sections %1</source>
        <translation>第 %1 节</translation>
    </message>
    <message>
        <source>Table %1</source>
        <translation>表 %1</translation>
    </message>
    <message>
        <source>Tables %1</source>
        <translation>表 %1</translation>
    </message>
    <message>
        <source>Figure %1</source>
        <translation>图 %1</translation>
    </message>
    <message>
        <source>Figures %1</source>
        <translation>图 %1</translation>
    </message>
    <message>
        <source>note %1</source>
        <translation>注 %1</translation>
    </message>
    <message>
        <source>equation %1</source>
        <translation>式 %1</translation>
    </message>
    <message>
        <source>item %1</source>
        <translation>第 %1 项</translation>
    </message>
    <message>
        <source>The source &quot;%1&quot; does not name a known work and a place in it.</source>
        <translation>来源“%1”没有指明已知的文献及其中的位置。</translation>
    </message>
    <message>
        <source>%1, as reported in %2</source>
        <translation>%1，转引自 %2</translation>
    </message>
    <message>
        <source>Source: %1.</source>
        <translation>来源：%1。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a term of the regression. A term is per_share, or else cash, credit or price followed by a colon and a column, as in cash:yield.</source>
        <translation>“%1”不是回归中的项。项可以是 per_share，也可以是 cash、credit 或 price 后接冒号和列名，例如 cash:yield。</translation>
    </message>
    <message>
        <source>The data have no column &quot;%1&quot;. Did you mean %2?</source>
        <translation>数据中没有“%1”列。是否指 %2？</translation>
    </message>
    <message>
        <source>That column does not hold numbers. The Groups page can compare its values.</source>
        <translation>该列不是数值。可在“分组”页比较其各个取值。</translation>
    </message>
    <message>
        <source>That column is worked out from the fall in price, so it cannot be used to explain that fall.</source>
        <translation>该列由价格跌幅算出，因此不能用来解释这一跌幅。</translation>
    </message>
    <message>
        <source>cash varying with %1</source>
        <translation>随%1变化的现金价值</translation>
    </message>
    <message>
        <source>theta varying with %1</source>
        <translation>随%1变化的 theta</translation>
    </message>
    <message>
        <source>the return varying with %1</source>
        <translation>随%1变化的收益率</translation>
    </message>
    <message>
        <source>a cost per share</source>
        <translation>每股成本</translation>
    </message>
    <message>
        <source>The regression can take at most %1 further terms.</source>
        <translation>回归最多可加入 %1 个附加项。</translation>
    </message>
    <message>
        <source>The term for %1 cannot be fitted.</source>
        <translation>无法拟合“%1”这一项。</translation>
    </message>
    <message>
        <source>The terms of the regression cannot be told apart in this sample, because one of them follows from the others. Remove one of the further terms.</source>
        <translation>在此样本中无法区分回归的各项，因为其中一项可由其他各项推出。请去掉一个附加项。</translation>
    </message>
    <message>
        <source>This needs one value of cash, and each firm has its own. Untick &quot;%1&quot;.</source>
        <translation>此处需要单一的现金价值，而每家公司各有其值。请取消勾选“%1”。</translation>
    </message>
    <message>
        <source>With a value of cash for each firm, theta can come only from firms whose franking changes, and there are none here.</source>
        <translation>每家公司各有现金价值时，theta 只能来自抵免比例发生变化的公司，而这里没有这样的公司。</translation>
    </message>
    <message>
        <source>The term for %1 cannot be told apart from each firm&apos;s own value of cash. Remove one of the two.</source>
        <translation>无法把“%1”这一项与各公司自己的现金价值区分开。请去掉其中之一。</translation>
    </message>
    <message>
        <source>There are too few events to give each firm its own value of cash.</source>
        <translation>事件太少，无法让每家公司各有其现金价值。</translation>
    </message>
    <message>
        <source>Each firm has its own value of cash, so theta comes only from the firms whose credit per dollar of dividend changes: %1 of the %2.</source>
        <translation>每家公司各有其现金价值，因此 theta 只来自每元股息所附抵免额发生变化的公司：%2 家中的 %1 家。</translation>
    </message>
    <message>
        <source>with %1</source>
        <translation>含%1</translation>
    </message>
    <message>
        <source>with each firm&apos;s own cash</source>
        <translation>各公司各有现金价值</translation>
    </message>
    <message>
        <source>%1 cannot give each firm its own value of cash. Choose least squares, or untick &quot;%2&quot;.</source>
        <translation>%1 无法让每家公司各有其现金价值。请选择最小二乘，或取消勾选“%2”。</translation>
    </message>
    <message>
        <source>This form of the regression does not estimate cash, so it cannot give each firm its own. Choose the form &quot;%1&quot;, or untick &quot;%2&quot;.</source>
        <translation>这种回归形式不估计现金价值，因此无法让每家公司各有其值。请选择“%1”形式，或取消勾选“%2”。</translation>
    </message>
    <message>
        <source>Further terms</source>
        <translation>附加项</translation>
    </message>
    <message>
        <source>Adds terms to the regression: a fixed cost for each share, or a value of cash, a theta or an ex-day return that varies with a column. Each column is measured from its mean, so cash and theta are then those of the average event.</source>
        <translation>向回归中加入附加项：每股固定成本，或随某列变化的现金价值、theta 或除息日收益率。各列均减去其均值，因此现金价值和 theta 是平均事件的值。</translation>
    </message>
    <message>
        <source>Each firm&apos;s own cash</source>
        <translation>各公司各有现金价值</translation>
    </message>
    <message>
        <source>Gives each firm its own value of a dollar of dividend. Theta then comes only from the firms whose franking changes, so it no longer rests on comparing one firm with another, and it is far less precise. It needs least squares or feasible GLS.</source>
        <translation>让每家公司的一元股息各有其价值。这样 theta 只来自抵免比例发生变化的公司，不再依赖公司之间的比较，但精度低得多。需要最小二乘或可行 GLS。</translation>
    </message>
    <message>
        <source>The regression would have %1 terms, and can have at most %2 here. Use fewer periods or further terms.</source>
        <translation>回归将有 %1 项，而此处最多只能有 %2 项。请减少时期或附加项。</translation>
    </message>
    <message>
        <source>Each firm can have its own value of cash only under least squares in the usual form, so the steps between the two scenarios apply that setting only where it can be fitted.</source>
        <translation>只有在常规形式的最小二乘下，每家公司才能各有其现金价值，因此两个情景之间的各步只在可以拟合时应用该设置。</translation>
    </message>
    <message>
        <source>Each firm already has its own value of cash.</source>
        <translation>每家公司已各有其现金价值。</translation>
    </message>
    <message>
        <source>The term α is an intercept: a fixed number of dollars in every drop.</source>
        <translation>α 项是截距：每次跌幅中的一个固定金额。</translation>
    </message>
    <message>
        <source>The term α is an intercept, which is added after the division by the scale.</source>
        <translation>α 项是截距，在除以尺度之后加入。</translation>
    </message>
    <message>
        <source>The term for %1 needs a number for every event, and %2 of them have none, starting with %3. Fill those in, or leave them out with a condition on that column.</source>
        <translation>“%1”这一项要求每个事件都有数值，但有 %2 个事件没有，首个是 %3。请补上这些值，或对该列设置条件将其排除。</translation>
    </message>
    <message>
        <source>The term for %1 cannot be fitted, because that column is the same for every event.</source>
        <translation>无法拟合“%1”这一项，因为该列对所有事件都相同。</translation>
    </message>
    <message>
        <source>Per share, $</source>
        <translation>每股，$</translation>
    </message>
    <message>
        <source>The term κ is a fixed number of dollars in every share&apos;s drop, whatever its dividend. A cost of trading that keeps the drop below the dividend would make it negative.</source>
        <translation>κ 项是每股跌幅中的一个固定金额，与股息多少无关。若交易成本使跌幅低于股息，该项将为负。</translation>
    </message>
    <message>
        <source>Cash × %1</source>
        <translation>现金 × %1</translation>
    </message>
    <message>
        <source>The term %1 lets the value of cash vary with %2, which is %3 less its mean in the sample.</source>
        <translation>%1 项使现金价值随 %2 变化；后者是%3减去其样本均值。</translation>
    </message>
    <message>
        <source>Credit × %1</source>
        <translation>抵免额 × %1</translation>
    </message>
    <message>
        <source>The term %1 lets the value of a credit vary with %2, which is %3 less its mean in the sample.</source>
        <translation>%1 项使抵免额的价值随 %2 变化；后者是%3减去其样本均值。</translation>
    </message>
    <message>
        <source>Price × %1</source>
        <translation>价格 × %1</translation>
    </message>
    <message>
        <source>The term %1 lets the drop, as a share of the price, vary with %2, which is %3 less its mean in the sample.</source>
        <translation>%1 项使跌幅占价格的比例随 %2 变化；后者是%3减去其样本均值。</translation>
    </message>
    <message>
        <source>the logarithm of market cap</source>
        <translation>市值的对数</translation>
    </message>
    <message>
        <source>theta</source>
        <translation>theta</translation>
    </message>
    <message>
        <source>the gross coefficient</source>
        <translation>总额系数</translation>
    </message>
    <message>
        <source>Each firm keeps its own value of cash through all the periods.</source>
        <translation>每家公司在所有时期保持自己的现金价值。</translation>
    </message>
    <message>
        <source>Each period is fitted apart.</source>
        <translation>各时期分别拟合。</translation>
    </message>
    <message>
        <source>Fit if fully franked, without the further terms</source>
        <translation>全额抵免时的拟合（不含附加项）</translation>
    </message>
    <message>
        <source>Its SE</source>
        <translation>其标准误</translation>
    </message>
    <message>
        <source>The standard error of the coefficient on its left.</source>
        <translation>左侧系数的标准误。</translation>
    </message>
    <message>
        <source>Here δ is the value of a dollar of cash, of which each firm has its own, θ is theta, and ε is noise. Theta is therefore measured only from changes in a firm&apos;s own franking.</source>
        <translation>其中 δ 是一元现金的价值，每家公司各有其值；θ 是 theta，ε 是噪声。因此 theta 只由公司自身抵免比例的变化来衡量。</translation>
    </message>
    <message>
        <source>Here θ is theta, and ε is noise. A dollar of cash is taken to be worth a dollar, so any further drop on franked dividends is put down to the credit.</source>
        <translation>其中 θ 是 theta，ε 是噪声。一元现金被视为价值一元，因此附抵免股息的任何额外跌幅都归于抵免额。</translation>
    </message>
    <message>
        <source>The values that are reported are therefore those of the average event.</source>
        <translation>因此所报告的是平均事件的值。</translation>
    </message>
    <message>
        <source>Cash varies with</source>
        <translation>现金价值随之变化</translation>
    </message>
    <message>
        <source>Asks whether a dollar of dividend is worth more in events that are high in this column.</source>
        <translation>考察在该列取值较高的事件中，一元股息是否更值钱。</translation>
    </message>
    <message>
        <source>Theta varies with</source>
        <translation>Theta 随之变化</translation>
    </message>
    <message>
        <source>Asks whether a dollar of credit is worth more in events that are high in this column.</source>
        <translation>考察在该列取值较高的事件中，一元抵免额是否更值钱。</translation>
    </message>
    <message>
        <source>The return varies with</source>
        <translation>收益率随之变化</translation>
    </message>
    <message>
        <source>Asks whether prices move with this column on the ex-date, for reasons other than the dividend.</source>
        <translation>考察除息日的价格是否因股息以外的原因随该列变动。</translation>
    </message>
    <message>
        <source>To let one thing vary with a second column, open this form again.</source>
        <translation>若要让同一项再随另一列变化，请再次打开此表单。</translation>
    </message>
    <message>
        <source>A cost per share</source>
        <translation>每股成本</translation>
    </message>
    <message>
        <source>Asks whether every drop differs by a fixed number of cents, as it would if trading had a cost per share.</source>
        <translation>考察每次跌幅是否都相差固定的几分钱；若交易有每股成本便会如此。</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>添加…</translation>
    </message>
    <message>
        <source>The pinned exhibit &quot;%1&quot; shows tests of objections that have since been corrected, so it was not recomputed. The digest covers it.</source>
        <translation>已固定的图表“%1”所示的异议检验此后已更正，因此未重新计算。摘要值涵盖该图表。</translation>
    </message>
    <message>
        <source>Feasible GLS scales each event by an error size predicted from its firm&apos;s size, gross dividend and price. It is the method of Beggs and Skeels, whose paper we know only from others&apos; accounts.</source>
        <translation>可行 GLS 将每个事件按由公司规模、总股息和价格预测的误差大小缩放。这是 Beggs 和 Skeels 的方法，我们仅通过他人的转述了解其论文。</translation>
    </message>
    <message>
        <source>With so many events the jackknife is approximated, and %1 does not allow that.</source>
        <translation>事件如此之多时刀切法采用近似计算，而 %1 不支持这种近似。</translation>
    </message>
    <message>
        <source>What every term is divided by, so that noisy events count for less. SFG gives more weight to Model 4 than to the others. We number the models as SFG does; the ERA study swaps the numbers 1 and 2.</source>
        <translation>每一项所除以的量，使噪声大的事件权重较小。SFG 给模型 4 的权重高于其他模型。我们按 SFG 的方式为模型编号；ERA 的研究将编号 1 和 2 互换。</translation>
    </message>
    <message>
        <source>How the line is fitted. Least squares lets a few wild events pull it; the robust estimators give them less weight or none. SFG uses least squares and SAS&apos;s MM. The ERA study relies on R&apos;s MM and LAD. Beggs and Skeels use feasible GLS.</source>
        <translation>直线的拟合方式。最小二乘会被少数极端事件拉动；稳健方法降低或取消其权重。SFG 用最小二乘和 SAS 的 MM。ERA 的研究依靠 R 的 MM 和 LAD。Beggs 和 Skeels 用可行 GLS。</translation>
    </message>
    <message>
        <source>How uncertainty is measured. White errors allow some events to be noisier than others; clustering also allows one firm&apos;s events, or one date&apos;s too, to be alike. The jackknife refits without each firm in turn, and holds up when few firms carry theta. The bootstrap repeats the whole procedure on 999 draws of whole firms, and is the right choice when an outlier rule is on. Apart from the bootstrap, LAD has classical errors only, and LTS has none. SFG reports White and firm-clustered errors for least squares, and classical errors for MM.</source>
        <translation>不确定性的度量方式。White 标准误允许某些事件的噪声更大；聚类还允许同一公司（或同一日期）的事件彼此相似。刀切法依次去掉每家公司重新拟合，在 theta 仅靠少数公司支撑时仍然可靠。自助法在 999 次整家公司的抽样上重复整个过程，启用离群值规则时应选用它。除自助法外，LAD 只有经典标准误，LTS 没有标准误。SFG 对最小二乘报告 White 和按公司聚类的标准误，对 MM 报告经典标准误。</translation>
    </message>
    <message>
        <source>Takes the whole market&apos;s move on the ex-date out of the drop. SFG makes this adjustment. The ERA study gives results both ways, thinks the adjustment unnecessary, and recommends the unadjusted results.</source>
        <translation>从跌幅中剔除除息日整个市场的变动。SFG 作此调整。ERA 的研究给出两种结果，认为无须调整，并推荐未调整的结果。</translation>
    </message>
    <message>
        <source>SFG divides the ex price by one plus the market&apos;s return. Bellamy and Gray multiply the cum price by it instead.</source>
        <translation>SFG 将除息价除以一加市场收益率。Bellamy 和 Gray 则将其乘在含息价上。</translation>
    </message>
    <message>
        <source>The exponent on volatility in the scale of Models 3 and 4. The equations of SFG and of the ERA study use 1. SFG 2013 also compares the standard deviation with the variance as the measure of volatility.</source>
        <translation>模型 3 和 4 的缩放量中波动率的指数。SFG 和 ERA 研究的方程均取 1。SFG 2013 还比较了以标准差和以方差度量波动率的结果。</translation>
    </message>
    <message>
        <source>The usual form values cash and credits separately. The gross form gives both one value. Fixing cash at 1 leaves the rest of the drop to the credit. The ERA study also fits the gross form, and Bellamy and Gray also fit cash fixed at 1.</source>
        <translation>通常形式分别估计现金和抵免额的价值。总额形式给两者同一价值。将现金固定为 1，则其余跌幅归于抵免额。ERA 的研究也拟合总额形式，Bellamy 和 Gray 也拟合现金固定为 1 的形式。</translation>
    </message>
    <message>
        <source>Adds a constant to the scaled regression. Model 1 has one already. The regression of Bruckner, Dews and White has such a constant.</source>
        <translation>在缩放后的回归中加入常数项。模型 1 已有常数项。Bruckner、Dews 和 White 的回归含有这样的常数项。</translation>
    </message>
    <message>
        <source>How often an interval built this way should cover the true value. SFG&apos;s drop-off reports draw 95% intervals.</source>
        <translation>如此构造的区间应以多大频率覆盖真值。SFG 的除息跌幅报告绘制 95% 区间。</translation>
    </message>
    <message>
        <source>Firms worth less than 0.03% of the All Ordinaries index are removed.</source>
        <translation>剔除市值低于 All Ordinaries 指数 0.03% 的公司。</translation>
    </message>
    <message>
        <source>The share must trade on both the cum day and the ex-date.</source>
        <translation>股票在含息日和除息日都须有成交。</translation>
    </message>
    <message>
        <source>Stapled securities, shares listed mainly overseas, depositary interests and exchange-traded funds are removed. Trusts are not on that list.</source>
        <translation>剔除合订证券、主要在境外上市的股票、存托权益和交易所交易基金。信托不在此列。</translation>
    </message>
    <message>
        <source>An event within five days of a capital change is removed.</source>
        <translation>剔除距股本变动五日以内的事件。</translation>
    </message>
    <message>
        <source>An event within five trading days of a capital change is removed.</source>
        <translation>剔除距股本变动五个交易日以内的事件。</translation>
    </message>
    <message>
        <source>An event is removed if the firm made a price-sensitive announcement on the cum day or the ex-date.</source>
        <translation>若公司在含息日或除息日发布了价格敏感公告，则剔除该事件。</translation>
    </message>
    <message>
        <source>An event is removed if the firm made a price-sensitive announcement on the cum day or the ex-date, and its excess return on either day was beyond two standard deviations.</source>
        <translation>若公司在含息日或除息日发布了价格敏感公告，且其中任一日的超额收益超过两个标准差，则剔除该事件。</translation>
    </message>
    <message>
        <source>Where the two vendors differed on franking, it was checked against the exchange&apos;s website and annual reports.</source>
        <translation>两家数据商的抵免比例不一致时，对照交易所网站和年报核查。</translation>
    </message>
    <message>
        <source>Extreme and influential events were checked against the firms&apos; announcements, and corrected where they were wrong.</source>
        <translation>对照公司公告核查极端和有影响力的事件，有误则更正。</translation>
    </message>
    <message>
        <source>The workbench lists suspect events on its Review page, but does not check them against any document.</source>
        <translation>工作台在“复核”页列出可疑事件，但不会对照任何文件核查。</translation>
    </message>
    <message>
        <source>Coal and Allied</source>
        <translation>Coal and Allied 公司</translation>
    </message>
    <message>
        <source>The sample extends that of 2011, from which one dividend of Coal and Allied had been removed as an extreme outlier.</source>
        <translation>样本由 2011 年的样本扩展而来，后者已将 Coal and Allied 的一次股息作为极端离群值剔除。</translation>
    </message>
    <message>
        <source>One dividend of Coal and Allied (28 February 2008) passed every screen, but was removed as an extreme outlier. Keeping it lowers the estimates of theta.</source>
        <translation>Coal and Allied 的一次股息（2008 年 2 月 28 日）通过了所有筛选，但被作为极端离群值剔除。保留它会降低 theta 的估计值。</translation>
    </message>
    <message>
        <source>The preset removes no event by name. If the data hold this one, it has to be excluded by hand.</source>
        <translation>预设不按名称剔除任何事件。若数据含有此事件，须手动排除。</translation>
    </message>
    <message>
        <source>The ex price is divided by one plus the index&apos;s return on the ex-date.</source>
        <translation>除息价除以一加除息日的指数收益率。</translation>
    </message>
    <message>
        <source>Volatility is the standard deviation of daily returns in excess of the market&apos;s, over the year that ends six days before the ex-date.</source>
        <translation>波动率是日收益超出市场部分的标准差，取截至除息日前六日的一年。</translation>
    </message>
    <message>
        <source>Each model is fitted by least squares, and by the MM estimator of SAS with its default options.</source>
        <translation>每个模型都用最小二乘和 SAS 默认选项下的 MM 估计量拟合。</translation>
    </message>
    <message>
        <source>Least squares has both White and firm-clustered errors, and the clustered ones are preferred. MM has classical errors.</source>
        <translation>最小二乘同时给出 White 和按公司聚类的标准误，以后者为首选。MM 用经典标准误。</translation>
    </message>
    <message>
        <source>The least-squares fits are repeated as 20 pairs of influential events are removed, a pair at a time.</source>
        <translation>每次移除一对有影响力的事件并重做最小二乘拟合，共移除 20 对。</translation>
    </message>
    <message>
        <source>The least-squares fits are repeated as 25 pairs of influential events are removed, a pair at a time.</source>
        <translation>每次移除一对有影响力的事件并重做最小二乘拟合，共移除 25 对。</translation>
    </message>
    <message>
        <source>Two data vendors must agree on the firm, the ex-date, the amount and the franking.</source>
        <translation>两家数据商的公司、除息日、金额和抵免比例须一致。</translation>
    </message>
    <message>
        <source>Returns of capital and special dividends paid in shares are removed.</source>
        <translation>剔除资本返还和以股票支付的特别股息。</translation>
    </message>
    <message>
        <source>The paper describes no screen for days without a trade.</source>
        <translation>论文未描述针对无成交日的筛选。</translation>
    </message>
    <message>
        <source>Only ordinary shares are kept.</source>
        <translation>仅保留普通股。</translation>
    </message>
    <message>
        <source>A special dividend is removed unless it goes ex together with an ordinary one. Distributions other than cash dividends are removed.</source>
        <translation>剔除特别股息，除非它与普通股息同日除息。剔除现金股息以外的分派。</translation>
    </message>
    <message>
        <source>No event is removed for an announcement. The authors regard such news as unbiased noise.</source>
        <translation>不因公告剔除任何事件。作者将此类消息视为无偏的噪声。</translation>
    </message>
    <message>
        <source>Results are given both with and without the market adjustment. The authors think it unnecessary, and recommend the unadjusted results.</source>
        <translation>同时给出经市场调整和未经调整的结果。作者认为无须调整，并推荐未调整的结果。</translation>
    </message>
    <message>
        <source>Its Model 1 is scaled by the price, and its Model 2 by the dividend.</source>
        <translation>其模型 1 按价格缩放，模型 2 按股息缩放。</translation>
    </message>
    <message>
        <source>We number these two the other way round.</source>
        <translation>我们对这两个模型的编号与之相反。</translation>
    </message>
    <message>
        <source>Each model is fitted in R by least squares, MM and LAD. The authors give the least-squares results no weight.</source>
        <translation>每个模型都在 R 中用最小二乘、MM 和 LAD 拟合。作者不给最小二乘的结果任何权重。</translation>
    </message>
    <message>
        <source>The paper does not say which kind of standard error it reports. The preset assumes classical errors.</source>
        <translation>论文未说明所报告的是哪种标准误。预设假定为经典标准误。</translation>
    </message>
    <message>
        <source>The drop-off ratio is the drop divided by the gross dividend. The summary also lists each firm&apos;s share of the index, the dividend and the credit.</source>
        <translation>除息跌幅比是跌幅除以总股息。摘要还列出各公司占指数的份额、股息和抵免额。</translation>
    </message>
    <message>
        <source>Thirty events are removed one at a time, each the one with the largest pull on theta as DFBETAS measures it.</source>
        <translation>逐个移除三十个事件，每次移除按 DFBETAS 衡量对 theta 拉力最大的一个。</translation>
    </message>
    <message>
        <source>The full sample has firms of every size.</source>
        <translation>全样本包含各种规模的公司。</translation>
    </message>
    <message>
        <source>The main results have no screen for trading. Where a share did not trade, its drop is measured between the nearest trades.</source>
        <translation>主要结果未按成交筛选。股票没有成交时，跌幅按最近的两次成交计算。</translation>
    </message>
    <message>
        <source>An event within a month of a capital change is removed.</source>
        <translation>剔除距股本变动一个月以内的事件。</translation>
    </message>
    <message>
        <source>The paper describes no screen for announcements.</source>
        <translation>论文未描述针对公告的筛选。</translation>
    </message>
    <message>
        <source>The cum price is multiplied by one plus the share&apos;s expected return, for which the market&apos;s return stands.</source>
        <translation>含息价乘以一加该股票的预期收益率，后者以市场收益率代替。</translation>
    </message>
    <message>
        <source>Volatility is the standard deviation of the share&apos;s own daily returns, on trading days 31 to 90 either side of the ex-date.</source>
        <translation>波动率是股票自身日收益的标准差，取除息日前后第 31 至 90 个交易日。</translation>
    </message>
    <message>
        <source>Of eight methods, the authors prefer Method 8: least squares scaled by the price, and weighted by the inverse of the variance of returns.</source>
        <translation>在八种方法中，作者首选方法 8：按价格缩放并以收益方差的倒数加权的最小二乘。</translation>
    </message>
    <message>
        <source>To show that the estimate is unstable, 45 events are removed one at a time, each the one whose removal lowers theta most.</source>
        <translation>为显示估计值不稳定，逐个移除 45 个事件，每次移除使 theta 降低最多的一个。</translation>
    </message>
    <message>
        <source>Special dividends are removed. The account that we follow does not say whether that includes those paid with an ordinary dividend; the preset removes them too.</source>
        <translation>剔除特别股息。我们所依据的转述未说明是否包括与普通股息同时派发的；预设将其一并剔除。</translation>
    </message>
    <message>
        <source>Feasible generalised least squares scales each event by an error size predicted from its firm&apos;s size, gross dividend and price.</source>
        <translation>可行广义最小二乘将每个事件按由公司规模、总股息和价格预测的误差大小缩放。</translation>
    </message>
    <message>
        <source>The account that we follow does not say which kind of standard error the paper reports. The preset assumes classical errors.</source>
        <translation>我们所依据的转述未说明论文报告的是哪种标准误。预设假定为经典标准误。</translation>
    </message>
    <message>
        <source>Cash and theta are both estimated separately for periods with different tax rules.</source>
        <translation>对税收规则不同的各时期分别估计现金和 theta。</translation>
    </message>
    <message>
        <source>The workbench&apos;s own starting point. It is close to SFG 2011, but keeps only ordinary shares, and clusters the errors of the robust fits by firm too.</source>
        <translation>工作台自己的起点。它接近 SFG 2011，但仅保留普通股，且稳健拟合的标准误也按公司聚类。</translation>
    </message>
    <message>
        <source>The study whose theta of 0.35 the Australian Competition Tribunal adopted in 2011.</source>
        <translation>澳大利亚竞争仲裁庭于 2011 年采用了这项研究的 theta 值 0.35。</translation>
    </message>
    <message>
        <source>The two updates of SFG 2011. They remove capital returns and every event with a price-sensitive announcement, and require two data vendors to agree on the dividend.</source>
        <translation>SFG 2011 的两次更新。它们剔除资本返还和所有伴有价格敏感公告的事件，并要求两家数据商的股息记录一致。</translation>
    </message>
    <message>
        <source>A study by three authors at Western Australia&apos;s Economic Regulation Authority (ERA), whose views are their own. They rely on two robust estimators, MM and LAD, and recommend the results that are not adjusted for the market.</source>
        <translation>西澳大利亚州经济监管局（ERA）三位作者的研究，观点属于作者本人。他们依靠 MM 和 LAD 两种稳健估计量，并推荐未经市场调整的结果。</translation>
    </message>
    <message>
        <source>Weighted least squares on firms of every size, whether or not they traded on the two days. The preset needs daily prices for the paper&apos;s volatility and its screen for capital changes. It also prices untraded events differently from the paper.</source>
        <translation>对各种规模的公司作加权最小二乘，不论这两日有无成交。预设需要每日价格才能采用论文的波动率和股本变动筛选。它对无成交事件的取价也与论文不同。</translation>
    </message>
    <message>
        <source>Removes events whose price may reflect news. &quot;Any move&quot; needs no announcement data, but it selects on the outcome and can bias theta. SFG 2011 removes an event that has both a price-sensitive announcement and a large move. SFG 2013 removes every event that has such an announcement.</source>
        <translation>剔除价格可能反映消息的事件。“任何波动”不需要公告数据，但它按结果筛选，可能使 theta 有偏。SFG 2011 剔除既有价格敏感公告又有大幅波动的事件。SFG 2013 剔除所有伴有此类公告的事件。</translation>
    </message>
    <message>
        <source>How many trading days either side must be free of a capital change. SFG requires five, and Bellamy and Gray a month.</source>
        <translation>前后须有多少个交易日没有股本变动。SFG 要求五天，Bellamy 和 Gray 要求一个月。</translation>
    </message>
    <message>
        <source>Which returns the volatility is measured from. SFG uses returns in excess of the market&apos;s, over the year that ends six days before the ex-date. Bellamy and Gray use the share&apos;s own returns on trading days 31 to 90 either side.</source>
        <translation>用哪些收益测量波动率。SFG 用截至除息日前六日的一年内超出市场的收益。Bellamy 和 Gray 用股票自身在前后第 31 至 90 个交易日的收益。</translation>
    </message>
    <message>
        <source>Removes returns of capital and dividends paid in shares, which are taxed unlike cash dividends, and any dividend that went ex with one. SFG 2011 keeps returns of capital. SFG 2013 removes them, with special dividends paid in shares, and the ERA study keeps only cash dividends.</source>
        <translation>剔除资本返还和以股票支付的股息（其税务处理不同于现金股息），以及与之同日除息的股息。SFG 2011 保留资本返还。SFG 2013 将其连同以股票支付的特别股息一并剔除，ERA 的研究仅保留现金股息。</translation>
    </message>
    <message>
        <source>Removes events by their drop-off ratio (drop ÷ dividend). This selects on the outcome and can bias theta. Bellamy and Gray try a screen of ±5, but their main results have none.</source>
        <translation>按除息跌幅比（跌幅 ÷ 股息）剔除事件。这是按结果筛选，可能使 theta 有偏。Bellamy 和 Gray 试过以 ±5 为界，但其主要结果未作此筛选。</translation>
    </message>
    <message>
        <source>Removes the events and firms that you excluded by hand, each for a stated reason. SFG 2011 checked extreme events against the firms&apos; announcements and corrected any errors. It removed one event as an extreme outlier.</source>
        <translation>剔除您手动排除的事件和公司，每项都注明理由。SFG 2011 对照公司公告核查了极端事件并更正错误。它将一个事件作为极端离群值剔除。</translation>
    </message>
    <message>
        <source>Removes events that pull theta: those whose DFBETAS, times √N, is beyond this. The usual bound is 2. The ERA study uses DFBETAS only to test how sensitive theta is, and not to choose its sample.</source>
        <translation>去除拉动 theta 的事件：其 DFBETAS 乘以 √N 超出此值。常用界限为 2。ERA 的研究仅用 DFBETAS 检验 theta 的敏感性，不用它选择样本。</translation>
    </message>
    <message>
        <source>Removes tiny dividends and prices, where one tick is a large part of the drop. Bellamy and Gray try screens of 1 cent for the dividend and 20 cents for the price.</source>
        <translation>剔除极小的股息和价格，此时一个报价单位就占跌幅的很大部分。Bellamy 和 Gray 试过股息以 1 分、价格以 20 分为界。</translation>
    </message>
    <message>
        <source>Keeps ex-dates within a range. SFG 2011 gives the start of its data as 1 July 2000, though SFG 2013 describes the same sample as starting in July 2001. The ERA study starts on 1 July 2001, after unused credits became refundable and the company tax rate fell to 30%.</source>
        <translation>保留某一范围内的除息日。SFG 2011 称其数据始于 2000 年 7 月 1 日，但 SFG 2013 称同一样本始于 2001 年 7 月。ERA 的研究始于 2001 年 7 月 1 日，即未用抵免额可退还且公司税率降至 30% 之后。</translation>
    </message>
    <message>
        <source>Removes trusts, stapled securities, funds and foreign listings, whose payments are taxed differently. The ERA study keeps only ordinary shares. SFG 2011 keeps trusts too, unless they are stapled or are exchange-traded funds.</source>
        <translation>去除信托、合订证券、基金和境外上市，其派付的计税方式不同。ERA 的研究仅保留普通股。SFG 2011 还保留信托，但合订证券和交易所交易基金除外。</translation>
    </message>
    <message>
        <source>Keeps trusts beside ordinary shares. They pay many of the unfranked dividends that identify theta. The data of SFG 2011 include trusts.</source>
        <translation>在普通股之外保留信托。用以识别 theta 的无抵免股息有许多出自信托。SFG 2011 的数据包含信托。</translation>
    </message>
    <message>
        <source>Removes small firms, whose prices are noisy and often stale. SFG, the ERA study, and Beggs and Skeels all remove firms worth less than 0.03% of the All Ordinaries index.</source>
        <translation>剔除小公司，其价格噪声大且常常陈旧。SFG、ERA 的研究以及 Beggs 和 Skeels 都剔除市值低于 All Ordinaries 指数 0.03% 的公司。</translation>
    </message>
    <message>
        <source>Removes dividends that only one of two data vendors lists, since those are the likeliest to be wrong. The main sample of SFG 2013 keeps only those on which both vendors agree.</source>
        <translation>剔除两家数据商中只有一家列出的股息，因为它们最可能有误。SFG 2013 的主样本只保留两家一致的。</translation>
    </message>
    <message>
        <source>Removes one-off dividends, which can be very large. SFG keeps them, and Beggs and Skeels remove them. The ERA study removes them unless they go ex together with an ordinary dividend.</source>
        <translation>剔除一次性股息，其金额可能很大。SFG 予以保留，Beggs 和 Skeels 予以剔除。ERA 的研究予以剔除，除非它们与普通股息同日除息。</translation>
    </message>
    <message>
        <source>Removes events with no trades on the cum day or the ex-date, whose closing prices are left over from earlier. A blank volume counts as no trade. SFG requires trades on both days; the ERA study describes no such screen.</source>
        <translation>剔除含息日或除息日没有成交的事件，其收盘价沿用自更早的日子。成交量空白视为没有成交。SFG 要求两日都有成交；ERA 的研究未描述此类筛选。</translation>
    </message>
    <message>
        <source>How many trading days each side may supply the trade. 1 is the cum day and the ex-date themselves. Bellamy and Gray try a screen of five days.</source>
        <translation>每侧可由多少个交易日提供成交。1 即含息日和除息日本身。Bellamy 和 Gray 试过以五日为界。</translation>
    </message>
    <message>
        <source>Removes rows with no ex-date, no positive dividend, or franking missing or outside 0 to 100%, and with such a row the firm&apos;s other dividends of that day. Such rows cannot be used in a fit.</source>
        <translation>剔除没有除息日、股息不为正、抵免比例缺失或不在 0 至 100% 之间的行，并连同剔除该公司当日的其他股息。这样的行无法用于拟合。</translation>
    </message>
    <message>
        <source>The trading day whose close is the price before the drop, counted from the ex-date. An earlier day leaves out any run-up in the price. SFG and the ERA study use −1, the day before the ex-date.</source>
        <translation>以哪个交易日的收盘价作为下跌前的价格，从除息日起算。取更早的日子可排除此前的价格上涨。SFG 和 ERA 的研究取 −1，即除息日前一日。</translation>
    </message>
    <message>
        <source>The trading day whose close is the price after the drop. A later day allows for a price that is slow to adjust, and adds noise. SFG and the ERA study use 0, the ex-date.</source>
        <translation>以哪个交易日的收盘价作为下跌后的价格。取更晚的日子可顾及调整缓慢的价格，但会增加噪声。SFG 和 ERA 的研究取 0，即除息日。</translation>
    </message>
    <message>
        <source>What the share would have returned with no dividend. Beta fits the share to the index on days 31 to 90 either side; the mean is its own, on days 2 to 25 either side. SFG takes the index&apos;s return.</source>
        <translation>没有股息时该股票应有的收益。Beta 用前后第 31 至 90 天把股票对指数作拟合；均值是它自己在前后第 2 至 25 天的均值。SFG 取指数的收益。</translation>
    </message>
    <message>
        <source>Measures the drop between other closes, or against another expected return. It removes events with no trade on either day, with another ex-date or a capital change between them, or with too few returns to fit. It also removes an event if the window would run from a price that you corrected to the uncorrected days beyond it. The other rules still judge days −1 and 0.</source>
        <translation>用其他收盘价或另一种预期收益率来衡量跌幅。它剔除两天中任一天无成交、其间另有除息日或股本变动、或可供拟合的收益率太少的事件。若窗口会从您更正过的价格延伸到其外未更正的日子，该事件也被剔除。其他规则仍依据第 −1 日和第 0 日判断。</translation>
    </message>
    <message>
        <source>The moves are not tested against chance, because an outlier rule chooses the events of each fit by that fit, which would make the p-values too small.</source>
        <translation>各项变动未作显著性检验，因为离群值规则依据每次拟合本身来选择事件，这会使 p 值过小。</translation>
    </message>
    <message>
        <source>The moves are not tested against chance, because this fit has no standard error of its own from which to work out their errors.</source>
        <translation>各项变动未作显著性检验，因为此拟合没有自己的标准误，无法据以求出变动的标准误。</translation>
    </message>
    <message>
        <source>The moves are not tested against chance, because that needs more than one firm.</source>
        <translation>各项变动未作显著性检验，因为这需要不止一家公司。</translation>
    </message>
    <message>
        <source>A robust fit already gives wild events little weight, so it looks far steadier under this test than least squares does. SFG runs the test on least squares.</source>
        <translation>稳健拟合本就给异常事件很小的权重，所以在这项检验中显得比最小二乘稳定得多。SFG 用最小二乘做这项检验。</translation>
    </message>
    <message>
        <source>For the drop-off ratio, SFG divides the drop by the cash dividend. The ERA study divides it by the gross dividend, and also lists each firm&apos;s share of the index, the dividend and the credit.</source>
        <translation>计算除息跌幅比时，SFG 用跌幅除以现金股息。ERA 的研究用跌幅除以总股息，并列出各公司占指数的份额、股息和抵免额。</translation>
    </message>
    <message>
        <source>How time is cut up. A tax regime ends when the company rate or the rules on credits change. Beggs and Skeels give separate estimates for periods with different tax rules.</source>
        <translation>如何划分时间。公司税率或抵免规则改变时，一个税制即告结束。Beggs 和 Skeels 对税收规则不同的时期分别给出估计。</translation>
    </message>
    <message>
        <source>Whether the periods share one value of cash, or each is fitted apart. Beggs and Skeels report a separate value of cash for each period.</source>
        <translation>各时期共用一个现金价值，还是分别拟合。Beggs 和 Skeels 对每个时期分别报告现金价值。</translation>
    </message>
    <message>
        <source>The estimators whose fits are averaged. SFG 2011 and the ERA study each give an average of their robust fits.</source>
        <translation>对哪些估计量的拟合取平均。SFG 2011 和 ERA 的研究都给出了其稳健拟合的平均值。</translation>
    </message>
    <message>
        <source>Which events each step removes. SFG removes a pair: the two that pull theta hardest up and down. The ERA study removes the event with the largest DFBETAS, which is its pull on theta in standard errors. Bellamy and Gray remove the event whose removal lowers theta most.</source>
        <translation>每一步移除哪些事件。SFG 移除一对：向上和向下拉动 theta 最强的两个。ERA 的研究移除 DFBETAS（以标准误计的对 theta 的拉力）最大的事件。Bellamy 和 Gray 移除使 theta 降低最多的事件。</translation>
    </message>
    <message>
        <source>How many times to remove and refit. SFG 2011 takes 25 steps, SFG 2013 takes 20, and the ERA study 30.</source>
        <translation>移除并重新拟合的次数。SFG 2011 取 25 步，SFG 2013 取 20 步，ERA 的研究取 30 步。</translation>
    </message>
    <message>
        <source>Some of these estimates are in the gross form, whose one coefficient values cash and credit alike. It is not a theta, so a range or a gap that includes it is not one of thetas.</source>
        <translation>其中部分估计采用总额形式，其唯一的系数对现金和抵免额一视同仁。它不是 theta，因此包含它的范围或差距不是 theta 的范围或差距。</translation>
    </message>
    <message>
        <source>The published figures up to 2010 are as the ERA lists them, and only Bellamy and Gray&apos;s has been checked against the work itself. Those of 2017 and 2022 are from the papers&apos; abstracts.</source>
        <translation>2010 年及以前的已发表数字按 ERA 所列，其中只有 Bellamy 和 Gray 的已与原文核对。2017 年和 2022 年的数字取自论文摘要。</translation>
    </message>
    <message>
        <source>Add later studies at the end.</source>
        <translation>请在末尾添加此后的研究。</translation>
    </message>
    <message>
        <source>The published figures are as Frontier and SFG report them, and have not been checked against the decisions themselves. The year 2008 stands for regulators&apos; usual practice before 2009.</source>
        <translation>已发表数字按 Frontier 和 SFG 的转述，未与裁定原文核对。2008 年代表监管机构在 2009 年之前的惯常做法。</translation>
    </message>
    <message>
        <source>Add decisions after 2016 here.</source>
        <translation>请在此添加 2016 年之后的裁定。</translation>
    </message>
    <message>
        <source>The published amounts are the Australian Bureau of Statistics&apos;, in $ billion. The shares are those that SFG and Lally quote from other works.</source>
        <translation>已发表金额来自澳大利亚统计局，单位为十亿澳元。各比例是 SFG 和 Lally 引自其他文献的数字。</translation>
    </message>
    <message>
        <source>Give the two amounts, or else a share.</source>
        <translation>请给出两项金额，或给出一个比例。</translation>
    </message>
    <message>
        <source>The published figures are Hathaway&apos;s for 2004 to 2011, in $ billion, taken at second hand from SFG.</source>
        <translation>已发表数字是 Hathaway 的 2004 至 2011 年数据，单位为十亿澳元，转引自 SFG。</translation>
    </message>
    <message>
        <source>The published figures are SFG&apos;s illustration. It replies to the test as Lally put it in a separate report of 2013, for the AER.</source>
        <translation>已发表数字是 SFG 的示例。它回应的是 Lally 在 2013 年另一份为 AER 撰写的报告中提出的该检验。</translation>
    </message>
    <message>
        <source>The published figures are the utilisation rates that Lally gives for these works, mostly by dividing theta by cash, and are taken from him. His mean counts SFG&apos;s two studies of 2013 and Cummings and Frino&apos;s. The standard errors are the reported ones as he scales them up.</source>
        <translation>已发表数字是 Lally 为这些文献给出的利用率，多数由 theta 除以现金得出，均取自他的报告。他的均值计入 SFG 2013 年的两项研究以及 Cummings 和 Frino 的研究。标准误是他将原报告值放大后的数字。</translation>
    </message>
    <message>
        <source>The published values are Lally&apos;s, but the starting weights are not: he gives redemption and market prices much less weight than the first two approaches, without stating numbers. He draws no estimate from the practitioners&apos; 0.75.</source>
        <translation>已发表的数值是 Lally 的，但初始权重不是：他给兑现和市场价格的权重远低于前两种途径，但未给出具体数字。他没有从从业者的 0.75 得出估计值。</translation>
    </message>
    <message>
        <source>Give your own weights. A blank value takes the mean of the counted studies.</source>
        <translation>请给出你自己的权重。数值留空则取已计入研究的均值。</translation>
    </message>
    <message>
        <source>The ERA lists Brown and Clarke&apos;s estimate as 0.72, but Lally quotes 0.46 from the same paper.</source>
        <translation>ERA 将 Brown 和 Clarke 的估计值列为 0.72，而 Lally 从同一论文引用的是 0.46。</translation>
    </message>
    <message>
        <source>Bellamy and Gray&apos;s zero assumes that cash dividends are fully valued; they find it difficult to estimate the two values separately.</source>
        <translation>Bellamy 和 Gray 的零假定现金股息按全额计值；他们认为两者的价值难以分别估计。</translation>
    </message>
    <message>
        <source>The 0.53 listed for Beggs and Skeels from 1997 to 1999 is not their theta. It is Lally&apos;s figure for their theta divided by their value of cash.</source>
        <translation>Beggs 和 Skeels 1997 至 1999 年所列的 0.53 并非他们的 theta，而是 Lally 用他们的 theta 除以其现金价值所得的数字。</translation>
    </message>
    <message>
        <source>The AER sought judicial review of the Tribunal&apos;s decision of 2016, and the outcome is not recorded here.</source>
        <translation>AER 已就仲裁庭 2016 年的裁定申请司法审查，其结果未记录于此。</translation>
    </message>
    <message>
        <source>Rates are fractions.</source>
        <translation>比率以小数表示。</translation>
    </message>
    <message>
        <source>The example is Lally&apos;s.</source>
        <translation>此算例出自 Lally。</translation>
    </message>
    <message>
        <source>The example with a gamma of 0.25 is SFG&apos;s, and that with 0.4 is Frontier&apos;s.</source>
        <translation>gamma 为 0.25 的算例出自 SFG，为 0.4 的出自 Frontier。</translation>
    </message>
    <message>
        <source>The example is SFG&apos;s.</source>
        <translation>此算例出自 SFG。</translation>
    </message>
    <message>
        <source>The example is Officer&apos;s, taken at second hand from SFG.</source>
        <translation>此算例出自 Officer，转引自 SFG。</translation>
    </message>
    <message>
        <source>These are the inputs that AGL Gas Networks proposed to IPART in 2005, as SFG simulated them. The tax rate is not among the published inputs; 30% is assumed here because it reproduces the published results.</source>
        <translation>这些是 AGL Gas Networks 于 2005 年向 IPART 提出、由 SFG 模拟的输入。已发表的输入中没有税率；这里假定为 30%，因为它能重现已发表的结果。</translation>
    </message>
    <message>
        <source>These are the inputs of IPART&apos;s draft decision of 2004, as SFG adapted them for simulation. IPART&apos;s market risk premium was a range of 5.5% to 6.5%, and SFG put a normal distribution in its place. The tax rate of 30% is assumed here, and so is cutting off that distribution&apos;s tails as SFG does for AGL&apos;s proposal.</source>
        <translation>这些是 IPART 2004 年裁定草案的输入，经 SFG 调整以用于模拟。IPART 的市场风险溢价是 5.5% 至 6.5% 的范围，SFG 以正态分布取而代之。30% 的税率是这里的假定；按 SFG 对 AGL 提案的做法截去该分布的尾部，也是这里的假定。</translation>
    </message>
    <message>
        <source>Rates are fractions. A fixed input needs a value; a uniform one a low and a high; a normal one a value (its mean) and an SD; a truncated one all four.</source>
        <translation>比率以小数表示。固定输入需要一个值；均匀分布需要下限和上限；正态分布需要一个值（均值）和标准差；截断正态分布四项都需要。</translation>
    </message>
    <message>
        <source>IPART&apos;s draft, as SFG adapted it</source>
        <translation>IPART 的草案（经 SFG 调整）</translation>
    </message>
    <message>
        <source>The published figures are NERA&apos;s, from the tax office&apos;s statistics, in $ million.</source>
        <translation>已发表数字是 NERA 根据税务局统计得出的，单位为百万澳元。</translation>
    </message>
    <message>
        <source>The published years are those over which NERA measures distribution and redemption. The research and development (R&amp;D) offsets are in $ million.</source>
        <translation>已发表的年份是 NERA 度量分配和兑现所用的年份。研发（R&amp;D）抵减额的单位为百万澳元。</translation>
    </message>
    <message>
        <source>NERA works out net tax from these items of the tax office&apos;s statistics, in $ million. Which items count depends on the year.</source>
        <translation>NERA 由税务局统计中的这些项目算出净税额，单位为百万澳元。计入哪些项目取决于年份。</translation>
    </message>
    <message>
        <source>NERA describes this measure, which it used in 2013. Its 2015 report gives no figures for it, because it suspects that franking account balances give a more accurate rate.</source>
        <translation>NERA 描述了这一度量，并曾在 2013 年使用。其 2015 年的报告未给出相应数字，因为它推测由抵免账户余额得出的比率更准确。</translation>
    </message>
    <message>
        <source>Add a row a year, in $ million of credits.</source>
        <translation>每年添加一行，单位为百万澳元抵免额。</translation>
    </message>
    <message>
        <source>The published figures are NERA&apos;s, in $ million. It takes those of the 20 largest listed companies from Lally, and they cover one more year than the others.</source>
        <translation>已发表数字出自 NERA，单位为百万澳元。其中最大 20 家上市公司的数字取自 Lally，比其他数字多涵盖一年。</translation>
    </message>
    <message>
        <source>The published weights are NERA&apos;s example of how likely a benchmark firm is to be of each kind.</source>
        <translation>已发表的权重是 NERA 的示例，表示基准公司属于各类公司的可能性。</translation>
    </message>
    <message>
        <source>The weights must sum to 1.</source>
        <translation>权重之和必须为 1。</translation>
    </message>
    <message>
        <source>The published figures are Lally&apos;s, from the accounts of the ten largest listed companies for 2000 to 2013 (CSL&apos;s from 2004), in $ million.</source>
        <translation>已发表数字是 Lally 根据最大十家上市公司 2000 至 2013 年（CSL 自 2004 年起）的账目得出的，单位为百万澳元。</translation>
    </message>
    <message>
        <source>A firm&apos;s dividends and balances must both be the parent&apos;s, or both the group&apos;s.</source>
        <translation>一家公司的股息和余额必须同为母公司口径，或同为集团口径。</translation>
    </message>
    <message>
        <source>The published figures are Frontier&apos;s example. Foreign profits earn no credits, but the dividends that they fund can carry them.</source>
        <translation>已发表数字是 Frontier 的示例。境外利润不产生抵免额，但由其支付的股息可以附带抵免额。</translation>
    </message>
    <message>
        <source>The published figures are NERA&apos;s, in $ million. It counts refundable offsets as credits redeemed, and the others as credits passed between companies. Items that are not franking credits are negative, so that they are taken off.</source>
        <translation>已发表数字出自 NERA，单位为百万澳元。它将可退还的抵减额计为已兑现的抵免额，其余计为公司间转移的抵免额。不属于抵免额的项目为负数，以便扣除。</translation>
    </message>
    <message>
        <source>The distribution rate and the second factor start at the values that the Australian Competition Tribunal adopted. The residents&apos; share starts at the figure that Lally cites for listed and unlisted equity together. Giving retained credits no value is the workbench&apos;s own default.</source>
        <translation>分配率和第二因子的初始值是澳大利亚竞争仲裁庭采纳的数值。居民持股比例的初始值是 Lally 就上市与非上市股权合计所引用的数字。留存抵免额不计价值是本工作台自己的默认设定。</translation>
    </message>
    <message>
        <source>The published figures are those that Lally quotes. Apart from SFG&apos;s drop-off studies, they have not been checked against the works themselves. Where SFG 2013 gives cash as 0.85 to 0.90, he uses 0.875.</source>
        <translation>已发表数字是 Lally 引用的数字。除 SFG 的股息跌幅研究外，均未与原文核对。SFG 2013 给出的现金为 0.85 至 0.90，他取 0.875。</translation>
    </message>
    <message>
        <source>The published figures are Lally&apos;s central case.</source>
        <translation>已发表数字是 Lally 的中心情形。</translation>
    </message>
    <message>
        <source>The published figures are those over which Lally repeats his test.</source>
        <translation>已发表数字是 Lally 重复其检验所用的取值。</translation>
    </message>
    <message>
        <source>The published figures are NERA&apos;s numerical example, and not estimates. Alpha is what a foreign investor gains from holding domestic shares, without their credits.</source>
        <translation>已发表数字是 NERA 的数值示例，并非估计值。Alpha 是外国投资者持有本国股票（不含抵免额）所得的好处。</translation>
    </message>
    <message>
        <source>The gammas start at the Australian Competition Tribunal&apos;s of 2011 and the AER&apos;s of 2015, and the allowed rate at that of IPART&apos;s draft decision of 2004. The asset base is the workbench&apos;s own illustration.</source>
        <translation>两个 gamma 的初始值分别是澳大利亚竞争仲裁庭 2011 年和 AER 2015 年的数值，允许收益率的初始值取自 IPART 2004 年的裁定草案。资产基数是本工作台自己的示例。</translation>
    </message>
    <message>
        <source>This project&apos;s own entry</source>
        <translation>本项目自行输入</translation>
    </message>
    <message>
        <source>Published values are taken from %1.</source>
        <translation>已发表的数值取自 %1。</translation>
    </message>
    <message>
        <source>The values of %1 are taken at second hand, from %2.</source>
        <translation>%1 的数值系转引自 %2。</translation>
    </message>
    <message>
        <source>%1 works</source>
        <translation>%1 项文献</translation>
    </message>
    <message>
        <source>These inputs differ from the published figures: %1.</source>
        <translation>以下输入与已发表数字不同：%1。</translation>
    </message>
    <message>
        <source>The share of credits paid out. The Australian Competition Tribunal adopted 0.7. NERA measures a cumulative rate of 0.68 from tax statistics, and sees little case for departing from 0.7. Lally prefers 0.85, from the accounts of the ten largest listed firms.</source>
        <translation>已派发抵免额所占的比例。澳大利亚竞争仲裁庭采纳 0.7。NERA 由税务统计测得累计比率 0.68，并认为没有多少理由偏离 0.7。Lally 倾向于 0.85，依据是最大十家上市公司的账目。</translation>
    </message>
    <message>
        <source>What a distributed credit is worth.</source>
        <translation>已派发抵免额的价值。</translation>
    </message>
    <message>
        <source>the default</source>
        <translation>默认值</translation>
    </message>
    <message>
        <source>The default is the figure that the Australian Competition Tribunal used in 2011.</source>
        <translation>默认值是澳大利亚竞争仲裁庭 2011 年采用的数字。</translation>
    </message>
    <message>
        <source>The residents&apos; share is the one that Lally cites for listed and unlisted equity together.</source>
        <translation>居民持股比例是 Lally 就上市与非上市股权合计所引用的数字。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is an accumulation index, which includes dividends. SFG 2011 uses such an index, and reports that its daily returns barely differ from those of the price index.</source>
        <translation>“%1”是包含股息的累积指数。SFG 2011 使用这种指数，并报告其日收益与价格指数几乎没有差别。</translation>
    </message>
    <message>
        <source>Valuing cash and credit separately</source>
        <translation>分别估计现金和抵免额的价值</translation>
    </message>
    <message>
        <source>Giving cash and credit one value</source>
        <translation>让现金和抵免额取同一价值</translation>
    </message>
    <message>
        <source>Fixing the value of cash at 1</source>
        <translation>把现金价值固定为 1</translation>
    </message>
    <message>
        <source>Theta is then %1, which cannot be compared with the gross coefficient.</source>
        <translation>此时 theta 为 %1，它不能与总额系数比较。</translation>
    </message>
    <message>
        <source>Measuring the variance inflation</source>
        <translation>衡量方差膨胀</translation>
    </message>
    <message>
        <source>Comparing the value of cash in three groups by yield</source>
        <translation>比较按股息率划分的三组的现金价值</translation>
    </message>
    <message>
        <source>Letting the value of cash vary with yield</source>
        <translation>让现金价值随股息率变化</translation>
    </message>
    <message>
        <source>Holding the value of cash the same at every yield</source>
        <translation>让现金价值在各股息率下相同</translation>
    </message>
    <message>
        <source>Asking whether the value of cash varies with yield</source>
        <translation>考察现金价值是否随股息率变化</translation>
    </message>
    <message>
        <source>The slope of cash on yield, with yield as a fraction, is %1 (standard error %2).</source>
        <translation>现金价值对股息率（以小数表示）的斜率为 %1（标准误 %2）。</translation>
    </message>
    <message>
        <source>Adding an intercept</source>
        <translation>加入截距</translation>
    </message>
    <message>
        <source>Removing the intercept</source>
        <translation>去掉截距</translation>
    </message>
    <message>
        <source>The intercept is added after scaling, so it does not stand for a cost.</source>
        <translation>截距是在缩放之后加入的，因此并不代表成本。</translation>
    </message>
    <message>
        <source>Allowing for a cost per share</source>
        <translation>计入每股成本</translation>
    </message>
    <message>
        <source>Removing the cost per share</source>
        <translation>去掉每股成本</translation>
    </message>
    <message>
        <source>Asking whether every drop holds a fixed amount</source>
        <translation>考察每次跌幅是否含有固定金额</translation>
    </message>
    <message>
        <source>The fixed amount in each share&apos;s drop is %1 dollars (standard error %2).</source>
        <translation>每股跌幅中的固定金额为 %1 元（标准误 %2）。</translation>
    </message>
    <message>
        <source>Setting the tuning constant to %1</source>
        <translation>把调节常数设为 %1</translation>
    </message>
    <message>
        <source>Scaling by Model %1</source>
        <translation>按模型 %1 缩放</translation>
    </message>
    <message>
        <source>Using the estimator %1</source>
        <translation>使用估计量 %1</translation>
    </message>
    <message>
        <source>Scaling by volatility to the power %1</source>
        <translation>按波动率的 %1 次幂缩放</translation>
    </message>
    <message>
        <source>The gross form gives no theta to set against a ceiling.</source>
        <translation>总额形式不给出 theta，无法与上限比较。</translation>
    </message>
    <message>
        <source>Setting theta against credits redeemed ÷ distributed</source>
        <translation>将 theta 与“已兑现 ÷ 已分配”的抵免额比较</translation>
    </message>
    <message>
        <source>Setting gamma against credits redeemed ÷ created</source>
        <translation>将 gamma 与“已兑现 ÷ 已产生”的抵免额比较</translation>
    </message>
    <message>
        <source>Short-term traders may set these prices</source>
        <translation>这些价格可能由短线交易者决定</translation>
    </message>
    <message>
        <source>the AER</source>
        <translation>AER</translation>
    </message>
    <message>
        <source>The AER says that, because trading is abnormal on the two days that are measured, drop-off studies may not find the value to a representative investor.</source>
        <translation>AER 认为，由于所衡量的两天交易异常，跌幅研究未必能得出对代表性投资者的价值。</translation>
    </message>
    <message>
        <source>McKenzie and Partington</source>
        <translation>McKenzie 和 Partington</translation>
    </message>
    <message>
        <source>McKenzie and Partington report evidence of short-term trading around Australian ex-dates.</source>
        <translation>McKenzie 和 Partington 报告了澳大利亚除息日前后存在短线交易的证据。</translation>
    </message>
    <message>
        <source>Lally</source>
        <translation>Lally</translation>
    </message>
    <message>
        <source>Lally says that the estimates reflect the taxes and costs of tax arbitrageurs, who may be a small part of the market.</source>
        <translation>Lally 认为，这些估计反映的是税收套利者的税负和成本，而他们可能只占市场的一小部分。</translation>
    </message>
    <message>
        <source>The price window</source>
        <translation>价格窗口</translation>
    </message>
    <message>
        <source>The answer may depend on the price window</source>
        <translation>答案可能取决于价格窗口</translation>
    </message>
    <message>
        <source>Bellamy and Gray note only that a drop which is measured over several days, because a share did not trade, is noisier.</source>
        <translation>Bellamy 和 Gray 只是指出，因股票无成交而跨越数日衡量的跌幅噪声更大。</translation>
    </message>
    <message>
        <source>Anomalies unrelated to tax may affect it</source>
        <translation>与税收无关的异象可能影响结果</translation>
    </message>
    <message>
        <source>Lally says that many drop-off studies have found anomalies which tax cannot explain, and that these may account for at least part of the results.</source>
        <translation>Lally 认为，许多跌幅研究发现了税收无法解释的异象，这些异象至少可以解释部分结果。</translation>
    </message>
    <message>
        <source>A few events may drive it</source>
        <translation>结果可能由少数事件决定</translation>
    </message>
    <message>
        <source>Vo, Gellard and Mero</source>
        <translation>Vo、Gellard 和 Mero</translation>
    </message>
    <message>
        <source>Vo, Gellard and Mero find that removing the 30 most influential of their 3,309 events can change theta greatly.</source>
        <translation>Vo、Gellard 和 Mero 发现，从其 3,309 个事件中剔除影响最大的 30 个，可使 theta 大幅改变。</translation>
    </message>
    <message>
        <source>Bellamy and Gray find that removing 45 of their 5,640 events takes their estimate to zero, though they do not propose deleting them.</source>
        <translation>Bellamy 和 Gray 发现，从其 5,640 个事件中剔除 45 个会使估计值降为零，但他们并不主张删除这些事件。</translation>
    </message>
    <message>
        <source>A few firms may drive it</source>
        <translation>结果可能由少数公司决定</translation>
    </message>
    <message>
        <source>SFG notes only that some firms recur among its own outliers, and prefers errors that are clustered by firm.</source>
        <translation>SFG 只是指出，有些公司在其离群值中反复出现，并倾向于使用按公司聚类的标准误。</translation>
    </message>
    <message>
        <source>Cash and credit are hard to tell apart</source>
        <translation>现金与抵免额难以区分</translation>
    </message>
    <message>
        <source>Vo, Gellard and Mero conclude that cash and credit are so closely correlated that their separate values cannot be estimated with confidence.</source>
        <translation>Vo、Gellard 和 Mero 的结论是，现金与抵免额高度相关，无法有把握地分别估计其价值。</translation>
    </message>
    <message>
        <source>The AER says that the method directly measures only the combined value of cash and credit, which must then be divided between them.</source>
        <translation>AER 认为，该方法直接衡量的只是现金与抵免额的合计价值，随后还须在两者之间分配。</translation>
    </message>
    <message>
        <source>Bellamy and Gray find cash and credit hard to value separately, though the two together can be valued reliably.</source>
        <translation>Bellamy 和 Gray 发现现金与抵免额难以分别估值，但两者合计可以可靠地估值。</translation>
    </message>
    <message>
        <source>Franked against unfranked</source>
        <translation>附抵免与无抵免</translation>
    </message>
    <message>
        <source>Franked and unfranked shares may differ in other ways</source>
        <translation>附抵免与无抵免的股票可能还有其他差异</translation>
    </message>
    <message>
        <source>Lally speaks of the investors and not of the firms: the two kinds of dividend may attract different arbitrageurs.</source>
        <translation>Lally 谈的是投资者而非公司：两类股息可能吸引不同的套利者。</translation>
    </message>
    <message>
        <source>Bellamy and Gray say that cash may not be valued alike at every level of franking, if investors sort themselves by franking or by things related to it.</source>
        <translation>Bellamy 和 Gray 认为，如果投资者按抵免比例或与之相关的因素自行分群，现金在各抵免水平下的价值未必相同。</translation>
    </message>
    <message>
        <source>The drop may not be linear in yield</source>
        <translation>跌幅与股息率的关系可能不是线性的</translation>
    </message>
    <message>
        <source>Boyd and Jagannathan</source>
        <translation>Boyd 和 Jagannathan</translation>
    </message>
    <message>
        <source>Boyd and Jagannathan, who write of cash dividends and not of credits, predict and find that the percentage drop is not linear in the yield.</source>
        <translation>Boyd 和 Jagannathan 讨论的是现金股息而非抵免额；他们预测并发现，跌幅百分比与股息率不是线性关系。</translation>
    </message>
    <message>
        <source>Lally says that the case for a constant term is not clear cut, and that leaving it out could matter. As a separate point, he says that the bid-ask spread can bias the results.</source>
        <translation>Lally 认为，是否应有常数项并无定论，而省略它可能有影响。他另外指出，买卖价差可能使结果有偏。</translation>
    </message>
    <message>
        <source>Ticks and thin trading may distort it</source>
        <translation>最小报价单位和交易清淡可能扭曲结果</translation>
    </message>
    <message>
        <source>Bali and Hite</source>
        <translation>Bali 和 Hite</translation>
    </message>
    <message>
        <source>Bali and Hite show that, when prices move only in ticks, the drop is expected to fall short of the dividend.</source>
        <translation>Bali 和 Hite 证明，当价格只能按最小报价单位变动时，预期跌幅会小于股息。</translation>
    </message>
    <message>
        <source>Vo, Gellard and Mero say that thinly traded shares can confound the regression, and so keep only the larger firms.</source>
        <translation>Vo、Gellard 和 Mero 认为，交易清淡的股票会干扰回归，因此只保留较大的公司。</translation>
    </message>
    <message>
        <source>The market adjustment is disputed</source>
        <translation>市场调整存在争议</translation>
    </message>
    <message>
        <source>Vo, Gellard and Mero regard the adjustment as unnecessary, and recommend their unadjusted results.</source>
        <translation>Vo、Gellard 和 Mero 认为该调整没有必要，并推荐其未经调整的结果。</translation>
    </message>
    <message>
        <source>Lally takes the other side, and thinks that unadjusted estimates are likely to be biased.</source>
        <translation>Lally 持相反意见，认为未经调整的估计很可能有偏。</translation>
    </message>
    <message>
        <source>The scaling, estimator and tuning are matters of choice</source>
        <translation>缩放方式、估计量和调节常数都有选择余地</translation>
    </message>
    <message>
        <source>Lally says that the best statistical model is usually unclear, and that the choice could affect the result materially.</source>
        <translation>Lally 认为，最佳统计模型通常并不明确，而其选择可能对结果有重大影响。</translation>
    </message>
    <message>
        <source>The AER, commenting on SFG&apos;s draft, did not accept that the literature broadly supports its weights, and asked it to justify MM regression further.</source>
        <translation>AER 在评论 SFG 的草稿时，不认同文献普遍支持其权重，并要求其进一步论证 MM 回归。</translation>
    </message>
    <message>
        <source>Vo, Gellard and Mero find that theta varies considerably between models, and with the tuning constant.</source>
        <translation>Vo、Gellard 和 Mero 发现，theta 在不同模型之间以及随调节常数变化很大。</translation>
    </message>
    <message>
        <source>Tax law and time</source>
        <translation>税法与时间</translation>
    </message>
    <message>
        <source>It may have changed with the tax law, or over time</source>
        <translation>它可能随税法或时间而变化</translation>
    </message>
    <message>
        <source>Lally regards estimates from before the change of law in July 2000 as of much less interest, and finds no consistent pattern in the estimates as the law changed.</source>
        <translation>Lally 认为 2000 年 7 月修法之前的估计意义小得多，并发现估计值随法律变化没有一致的规律。</translation>
    </message>
    <message>
        <source>Vo, Gellard and Mero begin their own sample in July 2001, to avoid changes in the tax rate and the rules on credits.</source>
        <translation>Vo、Gellard 和 Mero 的样本始于 2001 年 7 月，以避开税率和抵免规则的变化。</translation>
    </message>
    <message>
        <source>Announcements, specials, currencies or vendors may contaminate it</source>
        <translation>公告、特别股息、币种或数据商可能污染结果</translation>
    </message>
    <message>
        <source>The AER, commenting on SFG&apos;s draft, asked that the vendors&apos; data be reconciled, and questioned how announcements had been reviewed.</source>
        <translation>AER 在评论 SFG 的草稿时，要求核对各数据商的数据，并对公告的审查方式提出疑问。</translation>
    </message>
    <message>
        <source>Vo, Gellard and Mero treat special dividends that are paid on their own as unreliable, and remove them.</source>
        <translation>Vo、Gellard 和 Mero 认为单独支付的特别股息不可靠，并将其剔除。</translation>
    </message>
    <message>
        <source>SFG</source>
        <translation>SFG</translation>
    </message>
    <message>
        <source>SFG itself found that dividends declared in a foreign currency were more prone to error in its vendor&apos;s data.</source>
        <translation>SFG 自己发现，在其数据商的数据中，以外币宣布的股息更容易出错。</translation>
    </message>
    <message>
        <source>It should not exceed the share of credits redeemed</source>
        <translation>它不应超过已兑现抵免额的比例</translation>
    </message>
    <message>
        <source>NERA</source>
        <translation>NERA</translation>
    </message>
    <message>
        <source>NERA says that the rates at which credits are redeemed should set upper bounds on their value.</source>
        <translation>NERA 认为，抵免额的兑现率应构成其价值的上限。</translation>
    </message>
    <message>
        <source>McKenzie and Partington dispute that tax statistics give an upper bound.</source>
        <translation>McKenzie 和 Partington 不认同税收统计给出的是上限。</translation>
    </message>
    <message>
        <source>Windows of this length on days with no dividend give %1 on average, with an SD of %2.</source>
        <translation>在无股息的日子里，同样长度的窗口平均得出 %1，标准差为 %2。</translation>
    </message>
    <message>
        <source>There is no placebo to set it against.</source>
        <translation>没有可供对照的安慰剂结果。</translation>
    </message>
    <message>
        <source>Looking for a run-up and heavy volume</source>
        <translation>查看提前上涨和成交放量</translation>
    </message>
    <message>
        <source>Looking for a run-up in the week before</source>
        <translation>查看此前一周是否提前上涨</translation>
    </message>
    <message>
        <source>Looking for heavy volume</source>
        <translation>查看成交是否放量</translation>
    </message>
    <message>
        <source>Using the cum price of day %1</source>
        <translation>使用第 %1 日的含息价</translation>
    </message>
    <message>
        <source>Using the ex price of day %1</source>
        <translation>使用第 %1 日的除息价</translation>
    </message>
    <message>
        <source>Subtracting the placebo days&apos; mean</source>
        <translation>减去安慰剂日的均值</translation>
    </message>
    <message>
        <source>The mean has a standard error of %1.</source>
        <translation>该均值的标准误为 %1。</translation>
    </message>
    <message>
        <source>Keeping the smallest dividends and prices</source>
        <translation>保留最小的股息和价格</translation>
    </message>
    <message>
        <source>Removing dividends under 1c and prices under 20c</source>
        <translation>剔除低于 1 分的股息和低于 20 分的价格</translation>
    </message>
    <message>
        <source>Removing events with no change in price</source>
        <translation>剔除价格未变的事件</translation>
    </message>
    <message>
        <source>Keeping events with no change in price</source>
        <translation>保留价格未变的事件</translation>
    </message>
    <message>
        <source>Requiring trades on both days</source>
        <translation>要求两天都有成交</translation>
    </message>
    <message>
        <source>Keeping shares that did not trade</source>
        <translation>保留无成交的股票</translation>
    </message>
    <message>
        <source>Turning the market adjustment on</source>
        <translation>开启市场调整</translation>
    </message>
    <message>
        <source>Turning the market adjustment off</source>
        <translation>关闭市场调整</translation>
    </message>
    <message>
        <source>Expecting each share to move %1</source>
        <translation>预期每只股票的变动%1</translation>
    </message>
    <message>
        <source>Using errors from a one-step jackknife</source>
        <translation>使用一步刀切法标准误</translation>
    </message>
    <message>
        <source>Using jackknife errors</source>
        <translation>使用刀切法标准误</translation>
    </message>
    <message>
        <source>With more than %1 events, each fit without a firm is approximated by one step from the whole sample&apos;s fit.</source>
        <translation>事件多于 %1 个时，每次去掉一家公司的拟合由全样本拟合出发走一步来近似。</translation>
    </message>
    <message>
        <source>Leaving out %1, the most influential firm</source>
        <translation>去掉影响最大的公司 %1</translation>
    </message>
    <message>
        <source>Comparing groups by %1</source>
        <translation>比较按%1划分的各组</translation>
    </message>
    <message>
        <source>Using only a %1 of %2</source>
        <translation>只使用%1为 %2 的事件</translation>
    </message>
    <message>
        <source>Giving all firms one value of cash</source>
        <translation>让所有公司共用一个现金价值</translation>
    </message>
    <message>
        <source>Giving each firm its own value of cash</source>
        <translation>让每家公司各有其现金价值</translation>
    </message>
    <message>
        <source>Giving each firm its own value of cash, by least squares</source>
        <translation>用最小二乘让每家公司各有其现金价值</translation>
    </message>
    <message>
        <source>Using only the tax regime of %1 to %2</source>
        <translation>只使用 %1 至 %2 的税制时期</translation>
    </message>
    <message>
        <source>Using only the third from %1 to %2</source>
        <translation>只使用 %1 至 %2 的三分之一时段</translation>
    </message>
    <message>
        <source>Comparing the tax regimes</source>
        <translation>比较各税制时期</translation>
    </message>
    <message>
        <source>Comparing the thirds of the sample&apos;s span</source>
        <translation>比较样本期的三个等分时段</translation>
    </message>
    <message>
        <source>That lets each period have its own value of cash. If they must share one, %1.</source>
        <translation>这允许各时期各有其现金价值。若须共用一个，则 %1。</translation>
    </message>
    <message>
        <source>Removing %1 events chosen to lower the estimate</source>
        <translation>剔除 %1 个为降低估计值而选出的事件</translation>
    </message>
    <message>
        <source>Removing %1 events chosen to raise the estimate</source>
        <translation>剔除 %1 个为提高估计值而选出的事件</translation>
    </message>
    <message>
        <source>Turning off the outlier rule &quot;%1&quot;</source>
        <translation>关闭离群值规则“%1”</translation>
    </message>
    <message>
        <source>Applying the outlier rule &quot;%1&quot; at %2</source>
        <translation>以 %2 为界应用离群值规则“%1”</translation>
    </message>
    <message>
        <source>Counting the effective firms</source>
        <translation>计算有效公司数</translation>
    </message>
    <message>
        <source>The sample&apos;s %1 firms carry as much information as %2 equally informative firms would.</source>
        <translation>样本中 %1 家公司所含的信息，相当于 %2 家信息量相同的公司。</translation>
    </message>
    <message>
        <source>Using franked events only</source>
        <translation>只使用附抵免的事件</translation>
    </message>
    <message>
        <source>Requiring a size of %1 of the index</source>
        <translation>要求规模达到指数的 %1</translation>
    </message>
    <message>
        <source>Keeping firms of every size</source>
        <translation>保留各种规模的公司</translation>
    </message>
    <message>
        <source>No change of tax law that the workbench lists falls within the sample, so these periods are simply thirds.</source>
        <translation>样本期内没有本程序所列的税法变化，因此这些时期只是三等分。</translation>
    </message>
    <message>
        <source>The sample&apos;s tax regimes cannot each be fitted, so these periods are simply thirds.</source>
        <translation>样本中的各税制时期无法逐一拟合，因此这些时期只是三等分。</translation>
    </message>
    <message>
        <source>Comparing periods</source>
        <translation>比较各时期</translation>
    </message>
    <message>
        <source>Changing the treatment of announcements</source>
        <translation>改变对公告的处理</translation>
    </message>
    <message>
        <source>Changing the treatment of special dividends</source>
        <translation>改变对特别股息的处理</translation>
    </message>
    <message>
        <source>Changing the treatment of foreign currencies</source>
        <translation>改变对外币的处理</translation>
    </message>
    <message>
        <source>Changing which vendors must list a dividend</source>
        <translation>改变股息须由哪些数据商列出</translation>
    </message>
    <message>
        <source>N = %1. An excess return is the day&apos;s return, with the cash dividend on day 0, less the expected return (%2). The cumulative return adds up the daily means from day −10. Bands are %3% intervals, clustered by firm. Volume is the median of each event&apos;s, over its firm&apos;s median on days −90 to −31.</source>
        <translation>N = %1。超额收益率是当日收益率（第 0 日含现金股息）减去预期收益率（%2）。累计收益率是自第 −10 日起各日均值之和。色带为按公司聚类的 %3% 区间。成交量是各事件成交量与该公司第 −90 至 −31 日中位数之比的中位数。</translation>
    </message>
    <message>
        <source>Cumulative returns and volume around the ex-date</source>
        <translation>除息日前后的累计收益率和成交量</translation>
    </message>
    <message>
        <source>%1 raises %2 to %3.</source>
        <translation>%1使%2升至 %3。</translation>
    </message>
    <message>
        <source>%1 lowers %2 to %3.</source>
        <translation>%1使%2降至 %3。</translation>
    </message>
    <message>
        <source>That is the largest move, but it could be chance.</source>
        <translation>这是最大的变动，但可能出于偶然。</translation>
    </message>
    <message>
        <source>That is the largest move, and it is not tested against chance.</source>
        <translation>这是最大的变动，但未作显著性检验。</translation>
    </message>
    <message>
        <source>Not tested</source>
        <translation>未检验</translation>
    </message>
    <message>
        <source>Beyond chance</source>
        <translation>超出偶然</translation>
    </message>
    <message>
        <source>Could be chance</source>
        <translation>可能出于偶然</translation>
    </message>
    <message>
        <source>%1 from its headline value of %2</source>
        <translation>%1（主要结果为 %2）</translation>
    </message>
    <message>
        <source>Of %1 changes that were tested, none moves %2 by more than chance could.</source>
        <translation>在检验过的 %1 项改动中，没有一项使%2的变动超出偶然所能解释的范围。</translation>
    </message>
    <message>
        <source>Of %1 changes that were tested, one moves %2 by more than chance would.</source>
        <translation>在检验过的 %1 项改动中，有一项使%2的变动超出偶然。</translation>
    </message>
    <message>
        <source>Of %1 changes that were tested, %2 move %3 by more than chance would.</source>
        <translation>在检验过的 %1 项改动中，有 %2 项使%3的变动超出偶然。</translation>
    </message>
    <message>
        <source>Each change is tested against its own standard error, which is worked out firm by firm and allows for the events that the two fits share.</source>
        <translation>每项变动都以其自身的标准误检验；该标准误逐公司算出，并考虑了两次拟合共有的事件。</translation>
    </message>
    <message>
        <source>The adjusted p allows for the making of %1 tests, and a result is beyond chance if that p is 0.05 or less. It does not say which of two estimates is the better.</source>
        <translation>调整后的 p 值考虑了共进行 %1 项检验；若该值不超过 0.05，结果即超出偶然。它并不说明两个估计中哪个更好。</translation>
    </message>
    <message>
        <source>A test that picks events or a firm by their own prices gets no p, and its interval may be too narrow.</source>
        <translation>依据自身价格挑选事件或公司的检验没有 p 值，其区间可能过窄。</translation>
    </message>
    <message>
        <source>This estimate less the headline&apos;s.</source>
        <translation>此估计值减去主要结果。</translation>
    </message>
    <message>
        <source>The standard error of that change.</source>
        <translation>该变动的标准误。</translation>
    </message>
    <message>
        <source>How often chance alone would give a result this large, if this were the only test.</source>
        <translation>若只做这一项检验，仅凭偶然得到如此大的结果的频率。</translation>
    </message>
    <message>
        <source>Adjusted p</source>
        <translation>调整后 p</translation>
    </message>
    <message>
        <source>How often chance alone would give a result this large in any of the tests on this page.</source>
        <translation>仅凭偶然，本页任一检验得到如此大的结果的频率。</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>偶然性</translation>
    </message>
    <message>
        <source>Change ÷ headline&apos;s SE</source>
        <translation>变动 ÷ 主要结果的标准误</translation>
    </message>
    <message>
        <source>The size of the change beside the headline&apos;s own uncertainty. This is not a test.</source>
        <translation>变动相对于主要结果自身不确定性的大小。这不是检验。</translation>
    </message>
    <message>
        <source>Who raises each objection</source>
        <translation>各项异议由谁提出</translation>
    </message>
    <message>
        <source>What is said</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Could be chance, or not tested</source>
        <translation>可能出于偶然，或未检验</translation>
    </message>
    <message>
        <source>%1 under each objection</source>
        <translation>各项异议下的%1</translation>
    </message>
    <message>
        <source>With more than %1 events, these tests use firm-clustered errors in place of the jackknife&apos;s, which would take too long.</source>
        <translation>事件多于 %1 个时，这些检验用按公司聚类的标准误代替耗时过长的刀切法标准误。</translation>
    </message>
    <message>
        <source>Deleting a few per cent of events at random shows how sensitive theta is, but gives no confidence interval. Drawing whole firms with replacement is a bootstrap, and gives one. SFG deletes events at random.</source>
        <translation>随机删除百分之几的事件能显示 theta 的敏感性，但不能给出置信区间。有放回地抽取整家公司是自助法，可给出置信区间。SFG 采用随机删除。</translation>
    </message>
    <message>
        <source>How many samples to draw and refit, on the Resampling and Accuracy pages alike. SFG draws 1,000 when it deletes events at random.</source>
        <translation>抽取并重新拟合多少个样本，“重抽样”页和“准确性”页通用。SFG 随机删除事件时抽取 1,000 次。</translation>
    </message>
    <message>
        <source>Day of the cum price (left), or of the ex price (right)</source>
        <translation>含息价所在日（左）或除息价所在日（右）</translation>
    </message>
    <message>
        <source>usual</source>
        <translation>常规</translation>
    </message>
    <message>
        <source>Placebo windows of the same length</source>
        <translation>同样长度的安慰剂窗口</translation>
    </message>
    <message>
        <source>Real windows</source>
        <translation>真实窗口</translation>
    </message>
    <message>
        <source>This scenario: %1</source>
        <translation>本情景：%1</translation>
    </message>
    <message>
        <source>Placebo windows: mean %1, SD %2</source>
        <translation>安慰剂窗口：均值 %1，标准差 %2</translation>
    </message>
    <message>
        <source>The usual window runs from the close of day −1 to the close of day 0, the ex-date. N = %1 to %2. %3.</source>
        <translation>常规窗口从第 −1 日收盘到第 0 日（除息日）收盘。N = %1 至 %2。%3。</translation>
    </message>
    <message>
        <source>Each price window</source>
        <translation>各价格窗口</translation>
    </message>
    <message>
        <source>Each change is from the usual window, and its p is adjusted for the number of windows.</source>
        <translation>每项变动都相对于常规窗口，其 p 值已按窗口数调整。</translation>
    </message>
    <message>
        <source>The average estimate from windows of this length on days with no dividend.</source>
        <translation>在无股息的日子里，同样长度窗口的平均估计值。</translation>
    </message>
    <message>
        <source>The standard deviation of those estimates.</source>
        <translation>这些估计值的标准差。</translation>
    </message>
    <message>
        <source>This estimate less the usual window&apos;s.</source>
        <translation>此估计值减去常规窗口的估计值。</translation>
    </message>
    <message>
        <source>How often chance alone would give a change this large in any of these windows.</source>
        <translation>仅凭偶然，这些窗口中任一个出现如此大变动的频率。</translation>
    </message>
    <message>
        <source>In the ten days after the ex-date, unfranked shares have an excess return of %1% and fully franked ones of %2%. A longer window counts any such gap as the value of credits.</source>
        <translation>除息日后的十天里，无抵免股票的超额收益率为 %1%，全额抵免股票为 %2%。更长的窗口会把这种差距算作抵免额的价值。</translation>
    </message>
    <message>
        <source>%1 is %2 over the usual window, %3 with the ex price of day +1, %4 with that of day +10, and %5 with the cum price of day −10.</source>
        <translation>%1在常规窗口下为 %2，用第 +1 日的除息价为 %3，用第 +10 日的为 %4，用第 −10 日的含息价为 %5。</translation>
    </message>
    <message>
        <source>None of the %1 longer windows differs from the usual one by more than chance could.</source>
        <translation>在 %1 个更长的窗口中，没有一个与常规窗口的差异超出偶然所能解释的范围。</translation>
    </message>
    <message>
        <source>The change from the usual window is beyond chance in %1 of the %2 longer windows.</source>
        <translation>在 %2 个更长的窗口中，有 %1 个相对常规窗口的变动超出偶然。</translation>
    </message>
    <message>
        <source>%1 by the length of the price window</source>
        <translation>不同价格窗口长度下的%1</translation>
    </message>
    <message>
        <source>The grey band shows what windows of the same length give on days with no dividend, when the true value is zero: their mean, and two standard deviations either side.</source>
        <translation>灰色带表示同样长度的窗口在无股息的日子（真实值为零）得出的结果：其均值及两侧各两个标准差。</translation>
    </message>
    <message>
        <source>Price window</source>
        <translation>价格窗口</translation>
    </message>
    <message>
        <source>Does it matter which two prices are compared?</source>
        <translation>比较哪两个价格有影响吗？</translation>
    </message>
    <message>
        <source>Theta over longer price windows, and returns and volume around the ex-date</source>
        <translation>更长价格窗口下的 theta，以及除息日前后的收益率和成交量</translation>
    </message>
    <message>
        <source>The models whose fits are averaged. SFG 2011 and the ERA study each give an average over all four.</source>
        <translation>对哪些模型的拟合取平均。SFG 2011 和 ERA 的研究都给出了全部四个模型的平均值。</translation>
    </message>
    <message>
        <source>Averages of published fits</source>
        <translation>已发表拟合的平均值</translation>
    </message>
    <message>
        <source>We computed these from the thetas that each report prints. They are not the reports&apos; conclusions.</source>
        <translation>这些数值由我们根据各报告所列的 theta 算出，并非报告的结论。</translation>
    </message>
    <message>
        <source>The average of many fits, beside the averages of published fits</source>
        <translation>多个拟合的平均值，与已发表拟合的平均值并列</translation>
    </message>
    <message>
        <source>The package is the value of a fully franked dollar of dividend. We compute it from the figures in each row, as cash + theta × T/(1 − T), so it need not be a value that the study itself states.</source>
        <translation>组合价值是一元全额抵免股息的价值。我们按现金 + theta × T/(1 − T) 由每行的数字算出，因此它未必是该研究自己给出的数值。</translation>
    </message>
    <message>
        <source>Which choice varies along the figure. SFG draws figures like this one for several of these choices.</source>
        <translation>沿图变动的是哪个选项。SFG 为其中几个选项绘制了类似的图。</translation>
    </message>
    <message>
        <source>Gives the middle of the range that every interval holds, which is not an estimate. Frontier reports such a midpoint, 0.34, beside its preferred theta of 0.35.</source>
        <translation>给出所有区间共有范围的中点，它不是估计值。Frontier 在其首选的 theta 值 0.35 之外报告了这样一个中点 0.34。</translation>
    </message>
    <message>
        <source>Every interval holds %1 to %2. The midpoint of that range is %3, which is not an estimate.</source>
        <translation>每个区间都包含 %1 至 %2。该范围的中点是 %3，它不是估计值。</translation>
    </message>
    <message>
        <source>Nothing published is shown: we have no results from %1 for these fits.</source>
        <translation>未显示已发表的结果：我们没有 %1 对应这些拟合的结果。</translation>
    </message>
    <message>
        <source>Hollow markers are the estimates of %1, from its own %2 events.</source>
        <translation>空心标记是 %1 的估计值，来自其自己的 %2 个事件。</translation>
    </message>
    <message>
        <source>We compute their bars from the published standard errors. The authors give no intervals themselves, and think them inappropriate for MM and LAD.</source>
        <translation>其误差线由我们根据已发表的标准误算出。作者自己未给出区间，并认为区间不适用于 MM 和 LAD。</translation>
    </message>
    <message>
        <source>We compute their bars from the published standard errors, which are firm-clustered for least squares and classical for MM.</source>
        <translation>其误差线由我们根据已发表的标准误算出；最小二乘为按公司聚类的标准误，MM 为经典标准误。</translation>
    </message>
    <message>
        <source>≠ marks where the preset departs from the paper, always or on these data. The column &quot;This scenario&quot; is filled where the scenario departs from the preset.</source>
        <translation>≠ 标出预设与论文不同之处，或一贯如此，或仅对这些数据。本情景与预设不同之处填在“本情景”一列。</translation>
    </message>
    <message>
        <source>The estimator whose residuals are charted. SFG charts those of Model 1 fitted by least squares.</source>
        <translation>绘制哪种估计量的残差。SFG 绘制模型 1 最小二乘拟合的残差。</translation>
    </message>
    <message>
        <source>Lally&apos;s counts of the cases that pass are reproduced if costs are rounded to three places, as in his tables, and ties fail. He does not state this rule.</source>
        <translation>若像 Lally 的表格那样将成本舍入到三位小数，且相等时算不通过，即可重现他的通过个数。他并未说明这一规则。</translation>
    </message>
    <message>
        <source>Lally holds the risk-free rate the same in both markets. SFG, replying to the test as he put it in a separate report for the AER, argues that a market closed to foreign investors would have a higher one. That raises the cost of equity in a segmented market by the same amount.</source>
        <translation>Lally 令两种市场的无风险利率相同。SFG 针对他在另一份为 AER 撰写的报告中提出的该检验作出回应，认为不对外国投资者开放的市场会有更高的无风险利率。这使分割市场中的股权成本等额上升。</translation>
    </message>
    <message>
        <source>A utilisation rate of %1 %2 with one risk-free rate for both markets, as Lally has it, and %3 with the extra rate in a segmented market for which SFG argues.</source>
        <translation>利用率 %1 在两种市场无风险利率相同（Lally 的设定）时%2，在分割市场加上 SFG 主张的额外利率时%3。</translation>
    </message>
    <message>
        <source>Lally argues that the cost of equity should lie between its values in a market closed to foreign investors (segmented) and in one wholly open to them (integrated).</source>
        <translation>Lally 认为，股权成本应介于不对外国投资者开放的市场（分割）与完全开放的市场（一体化）中的取值之间。</translation>
    </message>
    <message>
        <source>Costs are rounded to three places and ties fail, a rule that reproduces his published counts.</source>
        <translation>成本舍入到三位小数，相等时算不通过；这一规则可重现他发表的个数。</translation>
    </message>
    <message>
        <source>Amounts are $ million. As NERA does, the scaled row shrinks the top 20&apos;s figures to the number of years that the others cover.</source>
        <translation>金额单位为百万澳元。按 NERA 的做法，缩放行将前 20 家公司的数字缩减到其他公司所涵盖的年数。</translation>
    </message>
    <message>
        <source>Amounts are $ million. As Lally does, the tax paid is inferred from each firm&apos;s franked dividends and the rise in its franking balance.</source>
        <translation>金额单位为百万澳元。按 Lally 的做法，已缴税款由各公司的抵免股息及其抵免账户余额的增加额推算。</translation>
    </message>
    <message>
        <source>The argument is Frontier&apos;s, and holds the share of profit paid out fixed.</source>
        <translation>这是 Frontier 的论点，并假定利润派发比例不变。</translation>
    </message>
    <message>
        <source>The years are %1 to %2.</source>
        <translation>年份为 %1 至 %2。</translation>
    </message>
    <message>
        <source>NERA treats the share of distributed credits that is redeemed as a ceiling on theta, and the share of created credits as a ceiling on gamma. It records that McKenzie and Partington dispute this. Credits passed between companies do not count as redeemed.</source>
        <translation>NERA 将已派发抵免额中已兑现的比例视为 theta 的上限，将已产生抵免额中已兑现的比例视为 gamma 的上限。它也记载了 McKenzie 和 Partington 对此的异议。公司间转移的抵免额不计为已兑现。</translation>
    </message>
    <message>
        <source>Read as upper bounds, redemptions put a ceiling of %1 on theta, and of %2 on gamma.</source>
        <translation>若视为上界，兑现情况给出的 theta 上限为 %1，gamma 上限为 %2。</translation>
    </message>
    <message>
        <source>As NERA measures them, credits distributed are net tax less the rise in franking account balances. Balances that go unreported, or vanish through bankruptcy, count as distributed, so the rates may be too high.</source>
        <translation>按 NERA 的度量，已派发抵免额等于净税额减去抵免账户余额的增加额。未申报或因破产而消失的余额被计为已派发，因此比率可能偏高。</translation>
    </message>
    <message>
        <source>Where a source says &quot;as reported in&quot;, the figure has not been checked against the work itself. Where it is an abstract, only the abstract was read.</source>
        <translation>来源注明为转引的，其数字未与原文核对。来源为摘要的，只阅读了摘要。</translation>
    </message>
    <message>
        <source>Sources of the evidence</source>
        <translation>证据的来源</translation>
    </message>
    <message>
        <source>Study or decision</source>
        <translation>研究或裁定</translation>
    </message>
    <message>
        <source>Redemption ceiling %1</source>
        <translation>兑现上限 %1</translation>
    </message>
    <message>
        <source>Each study&apos;s theta is converted to gamma at this distribution rate, and a bar is the range that it gives. One that gives only a range is drawn at the middle, which is not its own estimate.</source>
        <translation>各研究的 theta 按此分配率换算为 gamma，线段是其给出的范围。只给出范围的研究画在中点，该点并非其本身的估计值。</translation>
    </message>
    <message>
        <source>Lally divides theta by the value of cash to obtain a utilisation rate, though he doubts that market prices estimate that rate reliably.</source>
        <translation>Lally 用 theta 除以现金的价值得到利用率，但他怀疑市场价格能否可靠地估计该比率。</translation>
    </message>
    <message>
        <source>In NERA&apos;s model, theta is residents&apos; share of the world&apos;s wealth. Alpha is what a foreigner gains from holding domestic shares. When alpha is small beside the credit yield, residents hold most of those shares, and the share of credits redeemed is far above theta. With no alpha, its formula gives a share redeemed of 1, although its text says that the share then equals theta.</source>
        <translation>在 NERA 的模型中，theta 是居民占全球财富的比例。Alpha 是外国人持有本国股票所得的好处。当 alpha 相对于抵免额收益率很小时，居民持有这些股票的大部分，已兑现抵免额的比例远高于 theta。alpha 为零时，其公式给出的兑现比例为 1，但其正文称此时该比例等于 theta。</translation>
    </message>
    <message>
        <source>Gamma can follow the inputs table, or be this scenario&apos;s own: the distribution rate times the second factor, which if it is estimated comes from a bootstrap over firms.</source>
        <translation>gamma 可以取自输入表，也可以取本情景自己的值：分配率乘以第二因子；第二因子若是估计值，则来自按公司的自助法。</translation>
    </message>
    <message>
        <source>How many sets of inputs to draw. SFG drew 10,000 in its report for AGL.</source>
        <translation>抽取多少组输入。SFG 在为 AGL 撰写的报告中抽取了 10,000 组。</translation>
    </message>
    <message>
        <source>%1 independent draws of the real pre-tax WACC. An allowed rate of %2% is at least the true cost in %3% of them.</source>
        <translation>实际税前 WACC 的 %1 次独立抽取。其中 %3% 的情形下，%2% 的允许收益率不低于真实成本。</translation>
    </message>
    <message>
        <source>The bootstrap gives gammas too far below zero for the formula of the pre-tax WACC. Use a larger sample, or the inputs table.</source>
        <translation>自助法给出的 gamma 远低于零，税前 WACC 的公式无法使用。请使用更大的样本，或使用输入表。</translation>
    </message>
    <message>
        <source>The weights are a judgement, and are not Lally&apos;s. He prefers a utilisation rate of 1, and next 0.70. If his criteria were rejected, he would combine the first four of his approaches, with much less weight on redemption and market prices, to reach about 0.80.</source>
        <translation>权重是一种判断，并非 Lally 的权重。他首选的利用率是 1，其次是 0.70。若他的标准不被接受，他会综合其前四种途径，并给兑现和市场价格低得多的权重，得到约 0.80。</translation>
    </message>
    <message>
        <source>Source of the value</source>
        <translation>数值的来源</translation>
    </message>
    <message>
        <source>Where a source says &quot;as reported in&quot;, the figure has not been checked against the work itself.</source>
        <translation>来源注明为转引的，其数字未与原文核对。</translation>
    </message>
    <message>
        <source>The counted studies average %1. With the weights shown, the approaches come to %2.</source>
        <translation>已计入研究的均值为 %1。按所示权重，各途径的结果为 %2。</translation>
    </message>
    <message>
        <source>The return comes as a dividend, credits and a gain in price.</source>
        <translation>回报由股息、抵免额和价格上涨构成。</translation>
    </message>
    <message>
        <source>Where yields, franking and volatilities come from. The drops are always simulated. The first choice invents events from the percentiles of yield and volatility, and the mix of tax rates, that Bellamy and Gray publish.</source>
        <translation>股息率、抵免比例和波动率的来源。跌幅总是模拟的。第一个选项根据 Bellamy 和 Gray 发表的股息率与波动率百分位数及税率构成虚构事件。</translation>
    </message>
    <message>
        <source>The screens that Bellamy and Gray try. The first three remove events with no trade within five days, a drop-off ratio beyond ±5, or no change in price. The last two remove dividends under 1 cent and prices under 20 cents.</source>
        <translation>Bellamy 和 Gray 试过的筛选。前三项剔除五日内无成交、跌幅比超过 ±5 或价格未变的事件。后两项剔除低于 1 分的股息和低于 20 分的价格。</translation>
    </message>
    <message>
        <source>The method whose estimates of cash and theta are plotted. Bellamy and Gray prefer Method 8.</source>
        <translation>绘制哪种方法的现金与 theta 估计。Bellamy 和 Gray 首选方法 8。</translation>
    </message>
    <message>
        <source>Methods 1 to 8 are those of Bellamy and Gray.</source>
        <translation>方法 1 至 8 是 Bellamy 和 Gray 的方法。</translation>
    </message>
    <message>
        <source>A value of theta to draw, test against, or try to reach. The Australian Competition Tribunal adopted 0.35 in 2011.</source>
        <translation>用于绘制、检验或试图达到的 theta 值。澳大利亚竞争仲裁庭于 2011 年采用 0.35。</translation>
    </message>
    <message>
        <source>The source of each of those figures is given in %1.</source>
        <translation>上述每个数字的来源见%1。</translation>
    </message>
    <message>
        <source>NERA&apos;s model of why theta can lie below the share of credits redeemed is shown in %1.</source>
        <translation>NERA 关于 theta 为何可能低于抵免额兑现比例的模型见%1。</translation>
    </message>
    <message>
        <source>The models differ only in their scale: %1. They are numbered as SFG numbers them; Vo, Gellard and Mero swap the numbers of the first two.</source>
        <translation>各模型仅缩放量不同：%1。编号与 SFG 相同；Vo、Gellard 和 Mero 将前两个的编号互换。</translation>
    </message>
    <message>
        <source>The rows in bold are beyond chance.</source>
        <translation>粗体行超出偶然。</translation>
    </message>
    <message>
        <source>Each bar is the interval under that change. Two bars can overlap and still differ by more than chance, because they come from nearly the same events.</source>
        <translation>每条横线是该改动下的区间。两条横线即使重叠，其差异仍可能超出偶然，因为它们来自几乎相同的事件。</translation>
    </message>
    <message>
        <source>Objections that may be made to the method are listed in %1, each with one of its tests. Where these data cannot support a test, the table says what it would need.</source>
        <translation>对该方法可能提出的异议列于%1，每项附一项检验。数据不支持某项检验时，表中说明它需要什么。</translation>
    </message>
    <message>
        <source>The published passages that bear on each objection are cited in %1.</source>
        <translation>与各项异议相关的已发表段落引于%1。</translation>
    </message>
    <message>
        <source>The drop is usually measured over one day, and in %1 that window is lengthened in each direction.</source>
        <translation>跌幅通常按一天衡量，%1把该窗口向两个方向延长。</translation>
    </message>
    <message>
        <source>A test of the implied cost of equity, and a model of two investors.</source>
        <translation>对隐含股权成本的检验，以及两类投资者的模型。</translation>
    </message>
    <message>
        <source>The changes of method that stand out most</source>
        <translation>最突出的方法改动</translation>
    </message>
    <message>
        <source>Each line is one test of a different objection, with its interval. A change is beyond chance if its p, adjusted for the number of tests, is 0.05 or less.</source>
        <translation>每一行是针对不同异议的一项检验及其区间。若按检验数目调整后的 p 值不超过 0.05，该变动即超出偶然。</translation>
    </message>
    <message>
        <source>Objections to the method were tested by changing it in one way at a time, and the changes that stand out most are shown in %1.</source>
        <translation>对该方法的异议通过每次改变一处来检验，最突出的改动见%1。</translation>
    </message>
    <message>
        <source>Objection, who raises it, and the test that stands out most</source>
        <translation>异议、提出者及最突出的检验</translation>
    </message>
    <message>
        <source>No source found</source>
        <translation>未找到出处</translation>
    </message>
    <message>
        <source>Each objection is shown by its largest move that is beyond chance, or else by the test that comes nearest.</source>
        <translation>每项异议以其超出偶然的最大变动为代表，否则取最接近的一项检验。</translation>
    </message>
    <message>
        <source>A result is beyond chance if its p, adjusted for the number of tests, is 0.05 or less. A test that picks events by their own prices gets no p.</source>
        <translation>若按检验数目调整后的 p 值不超过 0.05，结果即超出偶然。依据自身价格挑选事件的检验没有 p 值。</translation>
    </message>
    <message>
        <source>Placebo</source>
        <translation>安慰剂</translation>
    </message>
    <message>
        <source>Its SD</source>
        <translation>其标准差</translation>
    </message>
    <message>
        <source>%1, and others</source>
        <translation>%1 等</translation>
    </message>
    <message>
        <source>It needs adjusted closes that allow for dividends, beside the closes.</source>
        <translation>需要在收盘价之外，还有已按股息调整的复权收盘价。</translation>
    </message>
    <message>
        <source>The adjusted close implies %1 of the listed dividend.</source>
        <translation>复权收盘价隐含的股息是所列股息的 %1 倍。</translation>
    </message>
    <message>
        <source>The adjusted closes imply other dividends than those listed, time after time, for %1 events (%2). Those closes may have been divided by a later split while the dividends were not, or the other way round. Both must be as they were traded and paid.</source>
        <translation>有 %1 个事件（%2）的复权收盘价一再隐含与所列不同的股息。这些收盘价可能已按后来的拆股调整而股息没有，或者相反。两者都必须是实际成交和支付的金额。</translation>
    </message>
    <message>
        <source>The adjusted closes agree with the listed dividends for all %1 events that can be compared.</source>
        <translation>在可比较的全部 %1 个事件中，复权收盘价与所列股息一致。</translation>
    </message>
    <message>
        <source>Single events whose adjusted close implies another dividend than the one listed: %1 (%2). Either amount may be wrong.</source>
        <translation>复权收盘价隐含的股息与所列不同的个别事件：%1（%2）。两个金额中的任何一个都可能有误。</translation>
    </message>
    <message>
        <source>Adjusted closes</source>
        <translation>复权收盘价</translation>
    </message>
    <message>
        <source>Closes that were adjusted for later splits, beside dividends that were not.</source>
        <translation>收盘价已按后来的拆股调整，而股息没有调整。</translation>
    </message>
    <message>
        <source>It is marked as near a capital change.</source>
        <translation>它被标记为临近股本变动。</translation>
    </message>
    <message>
        <source>It needs a list of capital changes, adjusted closes, or a column that marks them.</source>
        <translation>需要股本变动清单、复权收盘价，或标记股本变动的列。</translation>
    </message>
    <message>
        <source>Of %1 events with prices, %2 are near a capital change.</source>
        <translation>在 %1 个有价格的事件中，有 %2 个临近股本变动。</translation>
    </message>
    <message>
        <source>A few per cent is usual, and the rule on capital changes removes them all if it is on. The list may include days with no change, or the adjusted closes may allow for something other than the listed dividends.</source>
        <translation>通常只有百分之几；若股本变动规则开启，它们都会被剔除。清单可能包含没有变动的日期，或者复权收盘价考虑了所列股息以外的因素。</translation>
    </message>
    <message>
        <source>Whether far more events than usual are marked as near a split or an issue.</source>
        <translation>被标记为临近拆股或发行的事件是否远多于通常。</translation>
    </message>
    <message>
        <source>It needs an event with a dividend, and with prices on both days.</source>
        <translation>需要一个有股息且两天都有价格的事件。</translation>
    </message>
    <message>
        <source>There are no foreign dividends or exchange rates to examine.</source>
        <translation>没有可检查的外币股息或汇率。</translation>
    </message>
    <message>
        <source>No sign of a fault was found in the franking or the amounts.</source>
        <translation>在抵免比例和金额中未发现错误迹象。</translation>
    </message>
    <message>
        <source>It needs ten dividends whose franking is known.</source>
        <translation>需要十笔抵免比例已知的股息。</translation>
    </message>
    <message>
        <source>Franking that was filled in, has slipped a row, or is really a flag or a tax rate, and amounts that include their credits or are net of tax.</source>
        <translation>被填补、错行，或实为标志或税率的抵免比例，以及含抵免额或已扣税的金额。</translation>
    </message>
    <message>
        <source>It is franked at %1%, after %2% the time before.</source>
        <translation>其抵免比例为 %1%，而上一次为 %2%。</translation>
    </message>
    <message>
        <source>A firm repeats its last franking only %1% of the time, where about nine times in ten is usual. The franking column may have slipped by a row, or been sorted apart from the rest.</source>
        <translation>公司重复上一次抵免比例的情形只占 %1%，而通常约为十分之九。抵免比例列可能错了一行，或被单独排序。</translation>
    </message>
    <message>
        <source>It is unfranked, between two fully franked dividends.</source>
        <translation>它是无抵免股息，却夹在两笔全额抵免股息之间。</translation>
    </message>
    <message>
        <source>Between two fully franked dividends of one firm, %1% are unfranked, where under 1% is usual. Blank franking may have been filled in with 0.</source>
        <translation>在同一公司的两笔全额抵免股息之间，有 %1% 为无抵免，而通常不足 1%。空白的抵免比例可能被填成了 0。</translation>
    </message>
    <message>
        <source>It is franked, before imputation began.</source>
        <translation>它附带抵免，但日期早于归集抵免制开始。</translation>
    </message>
    <message>
        <source>Franked dividends dated before July 1987, when imputation began: %1 (%2). Their dates or their franking must be wrong.</source>
        <translation>日期早于 1987 年 7 月（归集抵免制开始）的附抵免股息：%1（%2）。其日期或抵免比例必定有误。</translation>
    </message>
    <message>
        <source>Every value is 0 or 100.</source>
        <translation>每个值都是 0 或 100。</translation>
    </message>
    <message>
        <source>None of %1 dividends is partly franked, where about one in ten is usual. The franking may have been given as yes or no.</source>
        <translation>%1 笔股息中没有一笔是部分抵免，而通常约有十分之一。抵免比例可能被写成了“是”或“否”。</translation>
    </message>
    <message>
        <source>No ex-date has been corrected.</source>
        <translation>没有更正过任何除息日。</translation>
    </message>
    <message>
        <source>It needs two days of the index.</source>
        <translation>需要两天的指数。</translation>
    </message>
    <message>
        <source>It needs two dividends with ex-dates.</source>
        <translation>需要两笔有除息日的股息。</translation>
    </message>
    <message>
        <source>%1 may have been declared as %2.</source>
        <translation>%1 宣布时可能是 %2。</translation>
    </message>
    <message>
        <source>Of %2 different fully franked amounts, %1 are round only without their credit, where chance would give %3. The amounts may be gross dividends, where the cash alone is needed.</source>
        <translation>在 %2 个不同的全额抵免金额中，有 %1 个只有去掉抵免额后才是整齐的数，而随机情况下应为 %3 个。这些金额可能是含抵免的总股息，而这里只需要现金。</translation>
    </message>
    <message>
        <source>Of %2 different unfranked amounts, %1 are round only once withholding tax is added back, where chance would give %3.</source>
        <translation>在 %2 个不同的无抵免金额中，有 %1 个只有加回预扣税后才是整齐的数，而随机情况下应为 %3 个。</translation>
    </message>
    <message>
        <source>The amounts may be net of tax at %1%, where the whole dividend is needed.</source>
        <translation>这些金额可能已按 %1% 扣税，而这里需要的是全部股息。</translation>
    </message>
    <message>
        <source>It needs events of two firms, with prices on both days.</source>
        <translation>需要两家公司的事件，且两天都有价格。</translation>
    </message>
    <message>
        <source>It needs an event with an ex-date.</source>
        <translation>需要一个有除息日的事件。</translation>
    </message>
    <message>
        <source>Few firms carry theta (%1), so its clustered interval is too narrow. The jackknife allows for that.</source>
        <translation>支撑 theta 的公司很少（%1），因此其聚类区间过窄。刀切法考虑了这一点。</translation>
    </message>
    <message>
        <source>The moves are not tested against chance, because that test is not reliable when the headline is fitted by %1. Least squares and the M estimators allow it.</source>
        <translation>这些变动未作随机性检验，因为当主要结果用 %1 拟合时该检验不可靠。最小二乘法和 M 估计量可以作此检验。</translation>
    </message>
    <message>
        <source>The ERA&apos;s 0.45 has no adjustment for the market&apos;s move. With that adjustment it is 0.34.</source>
        <translation>ERA 的 0.45 未按市场变动调整。调整后为 0.34。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a row of data, and was left out.</source>
        <translation>%1：“%2”不是数据行，已略去。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; was converted to $ million from the unit that the file states.</source>
        <translation>%1：“%2”已从文件所述单位换算为百万澳元。</translation>
    </message>
    <message>
        <source>%1 has no rows of the table &quot;%2&quot;.</source>
        <translation>%1 没有表“%2”的行。</translation>
    </message>
    <message>
        <source>SFG takes the second factor to be theta, the market value of a distributed credit. Lally takes it to be the utilisation rate, the share of investors by value who can use credits; he prefers 1, and next the share of equity that residents own. From 2013 the AER took it to be the share of credits that can be redeemed, and in 2016 it relied mainly on residents&apos; share of equity.</source>
        <translation>SFG 把第二个因子视为 theta，即已分配抵免额的市场价值。Lally 把它视为利用率，即按价值计能够使用抵免额的投资者比例；他首选 1，其次是居民持有的股权比例。AER 自 2013 年起把它视为可兑现的抵免额比例，并在 2016 年主要依据居民的股权比例。</translation>
    </message>
    <message>
        <source>The dates are counts of seconds. They may run from 1970, as Unix time does, or from 1960, as they do in SAS and Stata.</source>
        <translation>日期是秒数。它们可能像 Unix 时间那样从 1970 年起算，也可能像 SAS 和 Stata 那样从 1960 年起算。</translation>
    </message>
    <message>
        <source>The option near gives one date, but the files&apos; own dates run from %1 to %2. Leave it out, and each file&apos;s dates take their year from its name or title.</source>
        <translation>选项 near 只给出一个日期，但各文件自己的日期从 %1 到 %2。去掉该选项，各文件的日期就会从其名称或标题取得年份。</translation>
    </message>
    <message>
        <source>Dates such as &quot;%1&quot; have no year, so each was given the year that puts it nearest to the date in its file&apos;s name or title (%2). The option near changes that.</source>
        <translation>“%1”之类的日期没有年份，因此各取最接近其文件名称或标题中日期（%2）的年份。选项 near 可以改变这一点。</translation>
    </message>
    <message>
        <source>Only a workbook has sheets.</source>
        <translation>只有工作簿才有工作表。</translation>
    </message>
    <message>
        <source>Only a text file has a separator.</source>
        <translation>只有文本文件才有分隔符。</translation>
    </message>
    <message>
        <source>A workbook or a data set states its own encoding.</source>
        <translation>工作簿或数据集自带编码说明。</translation>
    </message>
    <message>
        <source>The headings of a wide table are found without it.</source>
        <translation>宽表的表头无需该选项即可找到。</translation>
    </message>
    <message>
        <source>Nothing in this table names a series.</source>
        <translation>此表中没有任何内容指明序列。</translation>
    </message>
    <message>
        <source>No column is read as %1. Name one with the option %1.</source>
        <translation>没有列被读作 %1。请用选项 %1 指定一列。</translation>
    </message>
    <message>
        <source>The option %1 cannot apply to %2. %3</source>
        <translation>选项 %1 不适用于 %2。%3</translation>
    </message>
    <message>
        <source>The ticker, %1, was taken from the file&apos;s name or title. The option ticker changes that.</source>
        <translation>代码 %1 取自文件的名称或标题。选项 ticker 可以改变这一点。</translation>
    </message>
    <message>
        <source>%1 tickers were taken from the files&apos; names or titles: %2.</source>
        <translation>有 %1 个代码取自文件的名称或标题：%2。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was read as the ticker, because it holds share codes. The option ticker changes that.</source>
        <translation>列“%1”含有股票代码，因此被读作代码。选项 ticker 可以改变这一点。</translation>
    </message>
    <message>
        <source>No column of %1 is headed as the ticker, but &quot;%2&quot; may be it.</source>
        <translation>%1 中没有以代码为表头的列，但“%2”可能就是。</translation>
    </message>
    <message>
        <source>%1: the variable &quot;%2&quot; cannot be read as dates. %3</source>
        <translation>%1：变量“%2”无法读作日期。%3</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; could be %2, but &quot;%3&quot; was read instead. The option %2 changes that.</source>
        <translation>列“%1”可能是 %2，但实际读取的是“%3”。选项 %2 可以改变这一点。</translation>
    </message>
    <message>
        <source>%1 may be a wide table, with a column for each series.</source>
        <translation>%1 可能是宽表，每个序列各占一列。</translation>
    </message>
    <message>
        <source>%1 does not look like a table.</source>
        <translation>%1 看起来不是表格。</translation>
    </message>
    <message>
        <source>The values in %1 do not show which column is which, so its columns were taken to be those of the other files.</source>
        <translation>%1 中的值无法表明各列是什么，因此沿用了其他文件的列。</translation>
    </message>
    <message>
        <source>%1 The other files can be read. Correct or remove this one, or leave it out with the option bad_rows=skip.</source>
        <translation>%1 其他文件可以读取。请更正或移除此文件，或用选项 bad_rows=skip 略去它。</translation>
    </message>
    <message>
        <source>%1 The file was left out.</source>
        <translation>%1 该文件已略去。</translation>
    </message>
    <message>
        <source>The header is one cell short, so the first column was taken for the rows&apos; names, as R writes them.</source>
        <translation>表头少一格，因此第一列被当作行名，R 就是这样写的。</translation>
    </message>
    <message>
        <source>Rows in which &quot;%1&quot; shows no split are not capital changes, and were left out.</source>
        <translation>“%1”未显示拆股的行不是股本变动，已略去。</translation>
    </message>
    <message>
        <source>Only the rows of the series %1 were read.</source>
        <translation>只读取了序列 %1 的行。</translation>
    </message>
    <message>
        <source>Type a name to read only that share, index or currency.</source>
        <translation>输入名称，只读取该股票、指数或货币。</translation>
    </message>
    <message>
        <source>For dates with no year: each takes the year that puts it nearest to this date. With @file or @title, each file&apos;s own name or title gives the date.</source>
        <translation>用于没有年份的日期：各取最接近此日期的年份。若用 @file 或 @title，则由各文件自己的名称或标题给出日期。</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1，第 %2 行</translation>
    </message>
    <message>
        <source>%1 is in %2.</source>
        <translation>%1 出现在 %2。</translation>
    </message>
    <message>
        <source>If the table holds several indices, choose one with the option series.</source>
        <translation>如果表中有多个指数，请用选项 series 选择一个。</translation>
    </message>
    <message>
        <source>Rows with no value above zero, which were left out: %1, such as %2.</source>
        <translation>没有大于零的值而被略去的行：%1，例如 %2。</translation>
    </message>
    <message>
        <source>If all firms have one value of cash, the variance inflation factor is %1.</source>
        <translation>若所有公司的现金价值相同，方差膨胀因子为 %1。</translation>
    </message>
    <message>
        <source>%1, at %2, exceeds the ceiling of %3 that tax statistics give for %4 to %5.</source>
        <translation>%1 为 %2，超过了 %4 至 %5 税务统计给出的上限 %3。</translation>
    </message>
    <message>
        <source>%1, at %2, is within the ceiling of %3 that tax statistics give for %4 to %5.</source>
        <translation>%1 为 %2，未超过 %4 至 %5 税务统计给出的上限 %3。</translation>
    </message>
    <message>
        <source>The gamma from this theta</source>
        <translation>由此 theta 得出的 gamma</translation>
    </message>
    <message>
        <source>A constant term</source>
        <translation>常数项</translation>
    </message>
    <message>
        <source>The regression may need a constant term</source>
        <translation>回归可能需要常数项</translation>
    </message>
    <message>
        <source>Lally calls the threshold of 0.03% highly arbitrary, and says that it may have significantly biased SFG&apos;s results.</source>
        <translation>Lally 称 0.03% 的门槛非常武断，并说它可能使 SFG 的结果产生了显著偏差。</translation>
    </message>
    <message>
        <source>The Australian Competition Tribunal treated the redemption rate as an upper bound, to be used as a check.</source>
        <translation>澳大利亚竞争法庭把兑现率视为上限，用作核对。</translation>
    </message>
    <message>
        <source>This test needs a form that estimates the value of cash.</source>
        <translation>此检验需要一种估计现金价值的形式。</translation>
    </message>
    <message>
        <source>Keeping ordinary shares only</source>
        <translation>只保留普通股</translation>
    </message>
    <message>
        <source>Keeping trusts and other securities</source>
        <translation>保留信托及其他证券</translation>
    </message>
    <message>
        <source>Excess return, %</source>
        <translation>超额收益，%</translation>
    </message>
    <message>
        <source>Returns are cumulative, and volume is a multiple of its usual level.</source>
        <translation>收益为累计值，成交量为其通常水平的倍数。</translation>
    </message>
    <message>
        <source>%1 finds more than chance would.</source>
        <translation>“%1”的发现超出了随机所能解释的范围。</translation>
    </message>
    <message>
        <source>Among those, the largest under each objection is given here.</source>
        <translation>此处给出其中每项异议下最大的一个。</translation>
    </message>
    <message>
        <source>That fit has a warning in its row, so the result is less sure.</source>
        <translation>该拟合所在行有警告，因此结果不那么可靠。</translation>
    </message>
    <message>
        <source>At least one of those fits has a warning in its row, so its result is less sure.</source>
        <translation>这些拟合中至少有一个所在行有警告，因此其结果不那么可靠。</translation>
    </message>
    <message>
        <source>Each passage is paraphrased. Where a source says &quot;as reported in&quot;, the paraphrase rests on that report, and has not been checked against the work itself.</source>
        <translation>每段均为转述。凡来源写有“转引自”，转述依据的是该转引，未与原著核对。</translation>
    </message>
    <message>
        <source>The file is incomplete: some of its market series are missing. Take it from the bundle again.</source>
        <translation>文件不完整：缺少部分市场序列。请从复现包中重新取出。</translation>
    </message>
    <message>
        <source>%1 is open on the computer %2, or was not closed properly there. Close it there, or save this work under another name. If nobody has it open, delete the lock file %3.</source>
        <translation>%1 已在计算机 %2 上打开，或在那里未正常关闭。请在那里关闭它，或将此工作另存为其他名称。如果没有人打开它，请删除锁文件 %3。</translation>
    </message>
    <message>
        <source>The same estimates are drawn with their intervals in %1.</source>
        <translation>同样的估计值及其区间绘于%1。</translation>
    </message>
    <message>
        <source>Every test that was made is listed in %1, whatever it found.</source>
        <translation>所做的每项检验，无论结果如何，都列于%1。</translation>
    </message>
    <message>
        <source>Cumulative returns, trading volume and the regression on each day around the ex-date are shown in %1. A run-up, or heavy volume, would be consistent with short-term trading.</source>
        <translation>除息日前后的累计收益、成交量以及逐日回归见%1。价格提前上涨或成交量放大，与短线交易相符。</translation>
    </message>
    <message>
        <source>In %1 the same regression is run on days that lie weeks from the ex-date, when no dividend comes off and the true value is zero.</source>
        <translation>在%1中，同样的回归用于距除息日数周的日子，那时没有股息除权，真实值为零。</translation>
    </message>
    <message>
        <source>Every combination of some chosen options is fitted in %1.</source>
        <translation>若干选定选项的每种组合都在%1中拟合。</translation>
    </message>
    <message>
        <source>This report estimates one market value for a dollar of cash dividend and a dollar of franking credit alike, from the fall in share prices on ex-dividend dates.</source>
        <translation>本报告根据除息日的股价下跌，为一澳元现金股息和一澳元抵免额估计同一个市场价值。</translation>
    </message>
    <message>
        <source>Gamma is worked out with that coefficient in the place of theta.</source>
        <translation>Gamma 是用该系数代替 theta 算出的。</translation>
    </message>
    <message>
        <source>%1 unpacks to more than the limit of %2 GiB for an archive. Unpack it, and give the folder.</source>
        <translation>%1 解压后超过压缩包 %2 GiB 的上限。请先解压，再给出文件夹。</translation>
    </message>
    <message>
        <source>The archive %1 holds no table files.</source>
        <translation>压缩包 %1 中没有表格文件。</translation>
    </message>
    <message>
        <source>It has Stata&apos;s format %1, which does not count days. Convert it with dof%2(), and give it the format %td.</source>
        <translation>它采用 Stata 的格式 %1，该格式不按天计数。请用 dof%2() 转换，并赋予格式 %td。</translation>
    </message>
    <message>
        <source>It has the format %1, which is not a known format for a day. Give it an ordinary date format, and save the file again.</source>
        <translation>它的格式为 %1，这不是已知的日期格式。请改用普通日期格式，并重新保存文件。</translation>
    </message>
    <message>
        <source>%1 is JSON, but not a list of records that can be read as it is. Unpack it if it is packed, or save its table as CSV.</source>
        <translation>%1 是 JSON，但不是可直接读取的记录列表。如果它被压缩，请先解压，或将其表格另存为 CSV。</translation>
    </message>
    <message>
        <source>%1 is JSON, but not a list of records such as [{&quot;ticker&quot;: &quot;BHP&quot;, …}, …]. Save its table in that form, or as CSV.</source>
        <translation>%1 是 JSON，但不是 [{&quot;ticker&quot;: &quot;BHP&quot;, …}, …] 这样的记录列表。请按这种形式保存表格，或存为 CSV。</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MiB for JSON. Save it as CSV.</source>
        <translation>%1 超过 JSON 的 %2 MiB 上限。请另存为 CSV。</translation>
    </message>
    <message>
        <source>%1, line %2: the JSON is damaged or incomplete (%3).</source>
        <translation>%1，第 %2 行：JSON 已损坏或不完整（%3）。</translation>
    </message>
    <message>
        <source>%1 is in the format of %2, which cannot be read. Open it in the program that made it, and save the table as CSV or xlsx.</source>
        <translation>%1 是 %2 格式，无法读取。请在生成它的程序中打开，并将表格另存为 CSV 或 xlsx。</translation>
    </message>
    <message>
        <source>%1 is packed with %2, which cannot be read here. Unpack it first.</source>
        <translation>%1 是用 %2 压缩的，此处无法读取。请先解压。</translation>
    </message>
    <message>
        <source>%1 is a replication bundle. Verify it, or unpack it and open its events.csv.</source>
        <translation>%1 是复现包。请验证它，或解压后打开其中的 events.csv。</translation>
    </message>
    <message>
        <source>%1 is damaged, or is not a table. The formats that can be read are %2.</source>
        <translation>%1 已损坏，或不是表格。可以读取的格式有 %2。</translation>
    </message>
    <message>
        <source>%1, line %2: the XML workbook is damaged or incomplete. Fetch it again, or open it in a spreadsheet and save it as xlsx.</source>
        <translation>%1，第 %2 行：XML 工作簿已损坏或不完整。请重新获取，或在电子表格中打开并另存为 xlsx。</translation>
    </message>
    <message>
        <source>%1 has a password. Unpack it first.</source>
        <translation>%1 有密码。请先解压。</translation>
    </message>
    <message>
        <source>Add all your files at once, or drop them here. Each goes to the table that it looks like.</source>
        <translation>一次添加所有文件，或把它们拖到这里。每个文件会归入与它相像的表。</translation>
    </message>
    <message>
        <source>Show every option</source>
        <translation>显示所有选项</translation>
    </message>
    <message>
        <source>Shows how each column and each notation was read, so that you can change it.</source>
        <translation>显示每一列和每种写法是如何读取的，以便更改。</translation>
    </message>
    <message>
        <source>These files need no further answers. The preview shows how they will be read.</source>
        <translation>这些文件无需再作回答。预览显示它们将如何被读取。</translation>
    </message>
    <message>
        <source>The files leave something open. Answer each option that is marked below.</source>
        <translation>这些文件有未确定之处。请回答下面标出的每个选项。</translation>
    </message>
    <message>
        <source>Each file goes to the table that it looks like. Several can make one table, such as a file a day.</source>
        <translation>每个文件会归入与它相像的表。多个文件可以构成一张表，例如每天一个文件。</translation>
    </message>
    <message>
        <source>Each table file in it goes to the table that it looks like.</source>
        <translation>其中的每个表格文件会归入与它相像的表。</translation>
    </message>
    <message>
        <source>The option %1 cannot apply to any of these tables.</source>
        <translation>选项 %1 不适用于这些表中的任何一张。</translation>
    </message>
    <message>
        <source>It needs an index and prices that cover some of the same days.</source>
        <translation>需要覆盖部分相同日期的指数和价格。</translation>
    </message>
    <message>
        <source>%1: the note &quot;%2&quot; gives a unit, and it is not clear for which amounts. Put the unit in their heading, and delete the note.</source>
        <translation>%1：注释“%2”给出了单位，但不清楚指哪些金额。请把单位写入其表头，并删除该注释。</translation>
    </message>
    <message>
        <source>Dates such as &quot;%1&quot; have no year, and some file&apos;s name and title do not settle it. Give a date within six months of them all, or put a date in each file&apos;s name.</source>
        <translation>“%1”之类的日期没有年份，而且某个文件的名称和标题无法确定年份。请给出一个与它们都相距不超过六个月的日期，或在每个文件名中写上日期。</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%2 中的 %1</translation>
    </message>
    <message>
        <source>As the title says, %1 was read in cents.</source>
        <translation>按标题所述，%1 以分为单位读取。</translation>
    </message>
    <message>
        <source>%1 An answer would hold for the other files too, which need none. The option bad_rows=skip leaves this file out.</source>
        <translation>%1 所作回答也会用于其他本无需回答的文件。选项 bad_rows=skip 可略去此文件。</translation>
    </message>
    <message>
        <source>Each series&apos; heading is taken as its ticker, so the other tables must use the same names.</source>
        <translation>每个序列的表头被当作其代码，因此其他表必须使用相同的名称。</translation>
    </message>
    <message>
        <source>It needs events that have an ex price.</source>
        <translation>它需要有除息日价格的事件。</translation>
    </message>
    <message>
        <source>No events are left in the sample. The list of rules shows which rule removes them. Loosen it, or import the data that it needs.</source>
        <translation>样本中已没有任何事件。规则列表会显示是哪条规则移除了它们。请放宽该规则，或导入它所需的数据。</translation>
    </message>
    <message>
        <source>The option near cannot apply, because every date of this table has a year.</source>
        <translation>选项 near 无法适用，因为此表的每个日期都带有年份。</translation>
    </message>
    <message>
        <source>Put the data under this study</source>
        <translation>把数据放入本研究</translation>
    </message>
    <message>
        <source>The Groups page does this, in its view Periods. The headline pools all years.</source>
        <translation>“分组”页的“时期”视图可做到这一点。主要结果合并所有年份。</translation>
    </message>
    <message>
        <source>Feasible generalised least squares, without special dividends. We have not read this paper. The preset follows the accounts of it by Vo, Gellard and Mero and by Lally, and makes its own choices where they are silent. The headline pools all years, whereas the paper gives estimates for separate periods, as the Groups page does in its view Periods.</source>
        <translation>可行广义最小二乘，不含特别股息。我们没有读过这篇论文。该预设依据 Vo、Gellard 和 Mero 以及 Lally 的转述，在他们未说明之处自行选择。主要结果合并所有年份，而论文对各时期分别给出估计，如同“分组”页的“时期”视图。</translation>
    </message>
    <message>
        <source>The models and estimators are the grid&apos;s rows, so choose something else for its columns.</source>
        <translation>模型和估计量是网格的行，请为列另选一项。</translation>
    </message>
    <message>
        <source>Days traded, %</source>
        <translation>有成交的天数，%</translation>
    </message>
    <message>
        <source>Not drawn: %1.</source>
        <translation>未绘出：%1。</translation>
    </message>
    <message>
        <source>Arrowheads at the edge point to values that lie beyond the axes.</source>
        <translation>边缘的箭头指向超出坐标轴的值。</translation>
    </message>
    <message>
        <source>The dividend measure has no figures yet. Add them on the Distribution rate page.</source>
        <translation>股息口径还没有数据。请在“分配率”页添加。</translation>
    </message>
    <message>
        <source>The company sends</source>
        <translation>公司发出</translation>
    </message>
    <message>
        <source>The remedy that you applied marked it as a capital change, which keeps it out.</source>
        <translation>你采用的补救措施把它标为资本变动，因而将其排除。</translation>
    </message>
    <message>
        <source>Theta found in each of 200 samples</source>
        <translation>200 个样本各自得到的 theta</translation>
    </message>
    <message>
        <source>Planting a theta, and looking for it</source>
        <translation>植入一个 theta，再把它找出来</translation>
    </message>
    <message>
        <source>The method finds %1 on average, and its 95% interval holds the truth in %2% of the samples.</source>
        <translation>该方法平均得到 %1，其 95% 区间在 %2% 的样本中包含真值。</translation>
    </message>
    <message>
        <source>Each tail winsorised, %</source>
        <translation>每侧缩尾，%</translation>
    </message>
    <message>
        <source>SE of cash</source>
        <translation>现金的标准误</translation>
    </message>
    <message>
        <source>In every model</source>
        <translation>在每个模型中</translation>
    </message>
    <message>
        <source>Shows these groups, and the whole sample, in a grid of all four models.</source>
        <translation>在包含全部四个模型的网格中显示这些组和整个样本。</translation>
    </message>
    <message>
        <source>tax regimes; rolling window; sub-periods</source>
        <translation>税制；滚动窗口；子时期</translation>
    </message>
    <message>
        <source>bootstrap; random deletion; randomisation</source>
        <translation>自助法；随机删除；随机化</translation>
    </message>
    <message>
        <source>Scenarios side by side</source>
        <translation>情景并列</translation>
    </message>
    <message>
        <source>Side by side; compare scenarios</source>
        <translation>并列；比较情景</translation>
    </message>
    <message>
        <source>tuning constant; sensitivity analysis; efficiency</source>
        <translation>调节常数；敏感性分析；效率</translation>
    </message>
    <message>
        <source>One event; price and volume</source>
        <translation>单个事件；价格与成交量</translation>
    </message>
    <message>
        <source>The events that lie furthest from a robust fit, and those that pull a least-squares theta hardest, come first. The rest are in the top or bottom 2.5% by drop-off ratio, dividend or grossed-up yield, or belong to a firm with three or more listed events.</source>
        <translation>离稳健拟合最远的事件，以及对最小二乘 theta 拉动最大的事件排在最前。其余事件的跌幅比率、股息或含抵免收益率处于最高或最低的 2.5%，或属于有三个及以上事件被列出的公司。</translation>
    </message>
    <message>
        <source>How far the event lies from a robust fit, in multiples of the typical distance.</source>
        <translation>该事件离稳健拟合有多远，以典型距离的倍数计。</translation>
    </message>
    <message>
        <source>Pull on theta</source>
        <translation>对 theta 的拉动</translation>
    </message>
    <message>
        <source>How much higher the least-squares theta is with this event than without it.</source>
        <translation>含该事件的最小二乘 theta 比不含它时高多少。</translation>
    </message>
    <message>
        <source>The events that matter most come first. You have reviewed %1 of %2. Theta is %3 as imported, %4 with the corrections, and %5 with the exclusions too.</source>
        <translation>最重要的事件排在最前。你已复核 %2 个中的 %1 个。导入时 theta 为 %3，更正后为 %4，再加上排除后为 %5。</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>合计</translation>
    </message>
    <message>
        <source>5th pct</source>
        <translation>第 5 百分位</translation>
    </message>
    <message>
        <source>25th</source>
        <translation>第 25</translation>
    </message>
    <message>
        <source>75th</source>
        <translation>第 75</translation>
    </message>
    <message>
        <source>95th</source>
        <translation>第 95</translation>
    </message>
    <message>
        <source>Days traded are counted from 31 to 90 trading days before and after the ex-date.</source>
        <translation>有成交的天数按除息日前后第 31 至 90 个交易日计算。</translation>
    </message>
    <message>
        <source>sample construction; funnel; descriptive statistics; percentiles</source>
        <translation>样本构建；漏斗；描述统计；百分位数</translation>
    </message>
    <message>
        <source>Each column&apos;s average, over the robust fits</source>
        <translation>各列在稳健拟合上的平均值</translation>
    </message>
    <message>
        <source>%1 estimates average %2, with a median of %3 and a range of %4 to %5.</source>
        <translation>%1 个估计的平均值为 %2，中位数为 %3，范围为 %4 至 %5。</translation>
    </message>
    <message>
        <source>The estimates that are averaged</source>
        <translation>参与平均的估计</translation>
    </message>
    <message>
        <source>mean of the fits; range of estimates</source>
        <translation>拟合的均值；估计的范围</translation>
    </message>
    <message>
        <source>multicollinearity; package; joint confidence region</source>
        <translation>多重共线性；组合价值；联合置信域</translation>
    </message>
    <message>
        <source>Removed to raise it</source>
        <translation>为抬高而移除</translation>
    </message>
    <message>
        <source>Removed in offsetting pairs</source>
        <translation>成对抵消地移除</translation>
    </message>
    <message>
        <source>Removed to lower it</source>
        <translation>为压低而移除</translation>
    </message>
    <message>
        <source>With all %1 events, the estimate is %2.</source>
        <translation>使用全部 %1 个事件时，估计为 %2。</translation>
    </message>
    <message>
        <source>Removing %1 of them can raise it to %2, and removing a different %3 can lower it to %4.</source>
        <translation>移除其中 %1 个可将其抬高到 %2，移除另外 %3 个可将其压低到 %4。</translation>
    </message>
    <message>
        <source>Offsetting pairs leave it between %1 and %2.</source>
        <translation>成对抵消地移除时，它保持在 %1 与 %2 之间。</translation>
    </message>
    <message>
        <source>It reaches the reference of %1 at removal number %2.</source>
        <translation>它在第 %2 次移除时达到参考值 %1。</translation>
    </message>
    <message>
        <source>It does not reach the reference of %1 in these steps.</source>
        <translation>在这些步骤内，它没有达到参考值 %1。</translation>
    </message>
    <message>
        <source>Reaches the reference</source>
        <translation>达到参考值</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>路径</translation>
    </message>
    <message>
        <source>Removed so far</source>
        <translation>已移除数</translation>
    </message>
    <message>
        <source>Removed at this step</source>
        <translation>本步移除</translation>
    </message>
    <message>
        <source>Each step removes the event whose absence moves the estimate furthest in that direction, and fits again. Removals in one direction move any estimate, so the shaded area is not a confidence interval.</source>
        <translation>每一步移除去掉后使估计朝该方向移动最多的事件，再重新拟合。单向移除会使任何估计移动，因此阴影区域不是置信区间。</translation>
    </message>
    <message>
        <source>Stability of theta as influential events are removed</source>
        <translation>移除有影响的事件时 theta 的稳定性</translation>
    </message>
    <message>
        <source>Stability of the gross coefficient as influential events are removed</source>
        <translation>移除有影响的事件时总系数的稳定性</translation>
    </message>
    <message>
        <source>Plot as %1</source>
        <translation>按 %1 作图</translation>
    </message>
    <message>
        <source>Both directions</source>
        <translation>两个方向</translation>
    </message>
    <message>
        <source>How far theta can be raised or lowered by removing the most influential events</source>
        <translation>移除影响最大的事件能把 theta 抬高或压低多少</translation>
    </message>
    <message>
        <source>Removals; stability analysis; stability plot; influential observations</source>
        <translation>逐步移除；稳定性分析；稳定性图；有影响的观测</translation>
    </message>
    <message>
        <source>SFG removes 25 offsetting pairs from a least-squares fit, and draws cash, theta and the package.</source>
        <translation>SFG 从最小二乘拟合中移除 25 对相互抵消的事件，并绘出现金、theta 和组合价值。</translation>
    </message>
    <message>
        <source>The ERA study removes 30 events, each time the one with the largest DFBETAS.</source>
        <translation>ERA 的研究移除 30 个事件，每次移除 DFBETAS 最大的一个。</translation>
    </message>
    <message>
        <source>stability; tipping point</source>
        <translation>稳定性；临界点</translation>
    </message>
    <message>
        <source>What changes from one column to the next: any one choice, your scenarios, or the subsamples that are set on the Groups page.</source>
        <translation>各列之间变化的是什么：任何一项选择、你的情景，或在“分组”页设定的子样本。</translation>
    </message>
    <message>
        <source>Which estimate fills the grid.</source>
        <translation>网格中填入哪个估计。</translation>
    </message>
    <message>
        <source>cash</source>
        <translation>现金</translation>
    </message>
    <message>
        <source>the package</source>
        <translation>组合价值</translation>
    </message>
    <message>
        <source>These data and settings give no values of &quot;%1&quot; to compare. Choose something else.</source>
        <translation>这些数据和设置没有给出可比较的“%1”的值。请另选一项。</translation>
    </message>
    <message>
        <source>Subsample</source>
        <translation>子样本</translation>
    </message>
    <message>
        <source>Average of the models</source>
        <translation>各模型的平均值</translation>
    </message>
    <message>
        <source>Fewer than the largest sample</source>
        <translation>比最大样本少</translation>
    </message>
    <message>
        <source>In the column &quot;%1&quot;</source>
        <translation>在“%1”列中</translation>
    </message>
    <message>
        <source>A fit that did not converge is left blank.</source>
        <translation>未收敛的拟合留空。</translation>
    </message>
    <message>
        <source>Fewer than two columns have an estimate from every model, so there is nothing to compare.</source>
        <translation>每个模型都有估计的列不足两列，因此无从比较。</translation>
    </message>
    <message>
        <source>By %1, the average over the models runs from %2 in the column &quot;%3&quot; to %4 in the column &quot;%5&quot;.</source>
        <translation>按%1，各模型的平均值从“%3”列的 %2 到“%5”列的 %4。</translation>
    </message>
    <message>
        <source>%1, by model and by &quot;%2&quot;</source>
        <translation>%1，按模型和“%2”</translation>
    </message>
    <message>
        <source>The models share one sample, so their average has no simple standard error.</source>
        <translation>各模型共用一个样本，因此其平均值没有简单的标准误。</translation>
    </message>
    <message>
        <source>Grid of models</source>
        <translation>模型网格</translation>
    </message>
    <message>
        <source>Does one choice move every model?</source>
        <translation>一项选择会改变每个模型吗？</translation>
    </message>
    <message>
        <source>Every model by each value of one choice, or by each subsample, with the models&apos; average</source>
        <translation>每个模型在一项选择的各个取值或各个子样本下的结果，以及各模型的平均值</translation>
    </message>
    <message>
        <source>Headline</source>
        <translation>主要结果</translation>
    </message>
    <message>
        <source>Confidence intervals</source>
        <translation>置信区间</translation>
    </message>
    <message>
        <source>Estimates; confidence intervals; forest plot; point estimates; regression results</source>
        <translation>估计；置信区间；森林图；点估计；回归结果</translation>
    </message>
    <message>
        <source>Hollow markers are the thetas in the Evidence page&apos;s Studies table. A bar is the range in that table, and not a confidence interval. Where the table has only a range, we put the marker at its midpoint.</source>
        <translation>空心标记是“证据”页“研究”表中的 theta。竖线是该表中的范围，并非置信区间。表中只有范围时，我们把标记放在其中点。</translation>
    </message>
    <message>
        <source>One wild event can double a portfolio&apos;s standard deviation (SD), or its square, the variance. The robust SD comes from the median size of the residuals, so it ignores such events.</source>
        <translation>一个极端事件就能使组合的标准差或其平方（方差）加倍。稳健标准差来自残差大小的中位数，因此不受这类事件影响。</translation>
    </message>
    <message>
        <source>robust SD</source>
        <translation>稳健标准差</translation>
    </message>
    <message>
        <source>Robust SD of the residuals</source>
        <translation>残差的稳健标准差</translation>
    </message>
    <message>
        <source>Events behind a spike</source>
        <translation>造成尖峰的事件</translation>
    </message>
    <message>
        <source>Where a portfolio&apos;s SD is more than 1.25 times the pooled SD, the events that each give more than a fifth of its squared residuals.</source>
        <translation>当组合的标准差超过合并标准差的 1.25 倍时，各自占其残差平方和五分之一以上的事件。</translation>
    </message>
    <message>
        <source>Much of this spread comes from %1.</source>
        <translation>这一离散程度大部分来自 %1。</translation>
    </message>
    <message>
        <source>A labelled bar owes much of its height to one event of that firm: %1.</source>
        <translation>带标签的柱子，其高度很大程度上来自该公司的一个事件：%1。</translation>
    </message>
    <message>
        <source>no test is possible</source>
        <translation>无法检验</translation>
    </message>
    <message>
        <source>The line on each bar is a %1% interval, which takes the events to be independent.</source>
        <translation>每根柱子上的线是 %1% 区间，假定各事件相互独立。</translation>
    </message>
    <message>
        <source>The line on each bar is an approximate %1% interval, which allows only for wild events like those in this sample, and so can be too narrow.</source>
        <translation>每根柱子上的线是近似的 %1% 区间，只考虑与本样本中类似的极端事件，因此可能过窄。</translation>
    </message>
    <message>
        <source>ρ is the rank correlation between the size of a residual and the ranking variable, which a few wild events hardly sway. Its p allows for each firm&apos;s events being alike.</source>
        <translation>ρ 是残差大小与排序变量之间的秩相关，少数极端事件几乎不能左右它。其 p 值考虑了同一公司的事件彼此相似。</translation>
    </message>
    <message>
        <source>The noise falls as %1 rises (%2).</source>
        <translation>噪声随%1上升而下降（%2）。</translation>
    </message>
    <message>
        <source>The noise grows as %1 rises (%2).</source>
        <translation>噪声随%1上升而增大（%2）。</translation>
    </message>
    <message>
        <source>The noise shows no clear trend with %1 (%2).</source>
        <translation>噪声随%1没有明显趋势（%2）。</translation>
    </message>
    <message>
        <source>Rank test against %1: %2.</source>
        <translation>对%1的秩检验：%2。</translation>
    </message>
    <message>
        <source>The Breusch-Pagan test, which squares the residuals and so can turn on a few wild events, gives χ²(1) = %1, %2.</source>
        <translation>Breusch-Pagan 检验对残差取平方，因而可能取决于少数极端事件，它给出 χ²(1) = %1，%2。</translation>
    </message>
    <message>
        <source>All events pooled</source>
        <translation>全部事件合并</translation>
    </message>
    <message>
        <source>One model</source>
        <translation>单个模型</translation>
    </message>
    <message>
        <source>One model&apos;s residuals in their own units, in a figure for each ranking</source>
        <translation>单个模型的残差，以其自身单位表示，每种排序一张图</translation>
    </message>
    <message>
        <source>Portfolios; heteroscedasticity; Breusch-Pagan; standard deviation of residuals</source>
        <translation>组合；异方差；Breusch-Pagan；残差的标准差</translation>
    </message>
    <message>
        <source>%1
not in the sample</source>
        <translation>%1
不在样本中</translation>
    </message>
    <message>
        <source>Excluded by hand (%1)</source>
        <translation>手动排除（%1）</translation>
    </message>
    <message>
        <source>Arrowheads at the edge point to events that lie beyond the axes.</source>
        <translation>边缘的箭头指向超出坐标轴的事件。</translation>
    </message>
    <message>
        <source>One path</source>
        <translation>单条路径</translation>
    </message>
    <message>
        <source>Cash, theta and the package along one path of removals, as the published studies draw them</source>
        <translation>沿一条移除路径的现金、theta 和组合价值，同已发表研究的画法</translation>
    </message>
    <message>
        <source>Removals; stability analysis; influential observations; DFBETAS; pairs; outliers</source>
        <translation>逐步移除；稳定性分析；有影响的观测；DFBETAS；成对；异常值</translation>
    </message>
    <message>
        <source>falls in %1</source>
        <translation>在%1中下降</translation>
    </message>
    <message>
        <source>grows in %1</source>
        <translation>在%1中增大</translation>
    </message>
    <message>
        <source>shows no clear trend in %1</source>
        <translation>在%1中没有明显趋势</translation>
    </message>
    <message>
        <source>As %1 rises, the noise %2.</source>
        <translation>随着%1上升，噪声%2。</translation>
    </message>
    <message>
        <source>, and it </source>
        <translation>，而</translation>
    </message>
    <message>
        <source>Tests of a trend</source>
        <translation>趋势检验</translation>
    </message>
    <message>
        <source>The Breusch-Pagan test squares the residuals and takes the events to be independent, so a few wild events can hide a trend from it, or suggest one.</source>
        <translation>Breusch-Pagan 检验对残差取平方，并假定各事件相互独立，因此少数极端事件可能掩盖趋势，或造成有趋势的假象。</translation>
    </message>
    <message>
        <source>p, if events were independent</source>
        <translation>假定事件独立时的 p</translation>
    </message>
    <message>
        <source>Breusch-Pagan p</source>
        <translation>Breusch-Pagan 的 p</translation>
    </message>
    <message>
        <source>Any interval that runs beyond the axis ends in an arrowhead.</source>
        <translation>超出坐标轴的区间以箭头结束。</translation>
    </message>
    <message>
        <source>%1 is scaled by %2.</source>
        <translation>%1 以%2为尺度。</translation>
    </message>
    <message>
        <source>A fit did not converge, so its numbers are unreliable.</source>
        <translation>有一个拟合未收敛，其数字不可靠。</translation>
    </message>
    <message>
        <source>%1 by portfolio, as a multiple of the pooled figure</source>
        <translation>各组合的%1，以合并数值的倍数表示</translation>
    </message>
    <message>
        <source>Most residuals are zero, so they have no robust spread to chart.</source>
        <translation>多数残差为零，因此没有可绘制的稳健离散度。</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>按%1</translation>
    </message>
    <message>
        <source>Single events, such as %1, make some bars spike but hardly sway these tests.</source>
        <translation>%1 等单个事件使一些柱子出现尖峰，但几乎不能左右这些检验。</translation>
    </message>
    <message>
        <source>N = %1. The spreads are in each model&apos;s own units, so they cannot be compared across models.</source>
        <translation>N = %1。离散度以各模型自身的单位表示，不能跨模型比较。</translation>
    </message>
    <message>
        <source>Whether each model&apos;s scale evens out the noise, which is the case for scaling</source>
        <translation>每个模型的尺度是否使噪声均匀，这是采用尺度的理由</translation>
    </message>
    <message>
        <source>Portfolios; heteroscedasticity; standard deviation of residuals</source>
        <translation>组合；异方差；残差的标准差</translation>
    </message>
    <message>
        <source>pinned figures and tables</source>
        <translation>已固定的图表</translation>
    </message>
    <message>
        <source>At four utilisation rates</source>
        <translation>在四种利用率下</translation>
    </message>
    <message>
        <source>reasonableness test; utilisation rate</source>
        <translation>合理性检验；利用率</translation>
    </message>
    <message>
        <source>All companies, %1 to %2</source>
        <translation>全部公司，%1 至 %2</translation>
    </message>
    <message>
        <source>redemption rate; utilisation; upper bound</source>
        <translation>兑现率；利用率；上限</translation>
    </message>
    <message>
        <source>Net tax, $m</source>
        <translation>净税额，百万元</translation>
    </message>
    <message>
        <source>Tax since 1987, $m</source>
        <translation>1987 年以来的税额，百万元</translation>
    </message>
    <message>
        <source>Franking balance, $m</source>
        <translation>抵免账户余额，百万元</translation>
    </message>
    <message>
        <source>payout ratio; franking account balance; cumulative distribution rate</source>
        <translation>派付率；抵免账户余额；累计分配率</translation>
    </message>
    <message>
        <source>Return on equity</source>
        <translation>股本回报率</translation>
    </message>
    <message>
        <source>Return on equity with credits, %</source>
        <translation>含抵免的股本回报率，%</translation>
    </message>
    <message>
        <source>The part that credits supply, %</source>
        <translation>抵免提供的部分，%</translation>
    </message>
    <message>
        <source>Return on equity without credits, %</source>
        <translation>不含抵免的股本回报率，%</translation>
    </message>
    <message>
        <source>Market risk premium as entered, %</source>
        <translation>输入的市场风险溢价，%</translation>
    </message>
    <message>
        <source>Without credits, if that includes them, %</source>
        <translation>若其含抵免，扣除抵免后，%</translation>
    </message>
    <message>
        <source>Grossed up, if that leaves credits out, %</source>
        <translation>若其不含抵免，加计抵免后，%</translation>
    </message>
    <message>
        <source>A regulator first estimates the return with credits, from a risk premium that is grossed up to include them. It then multiplies that by (1 − T) ÷ (1 − T(1 − γ)), where T is the tax rate, to get the return that revenue must pay. SFG argues that the result should be compared with an estimate that never included credits.</source>
        <translation>监管机构先用已加计抵免的风险溢价估计含抵免的回报率，再乘以 (1 − T) ÷ (1 − T(1 − γ))（T 为税率），得到须由收入支付的回报率。SFG 认为，应把结果与从未包含抵免的估计相比较。</translation>
    </message>
    <message>
        <source>The returns here take the premium as entered to include credits. The last two rows are our own: they apply the same factor to the market&apos;s whole return, and then take off the risk-free rate.</source>
        <translation>这里的回报率把输入的溢价视为含抵免。最后两行是我们自己的计算：把同一系数用于市场的全部回报，再减去无风险利率。</translation>
    </message>
    <message>
        <source>return on equity; grossed-up market risk premium; WACC; tax allowance</source>
        <translation>股本回报率；加计抵免的市场风险溢价；WACC；税收补偿</translation>
    </message>
    <message>
        <source>WACC; cost of capital</source>
        <translation>WACC；资本成本</translation>
    </message>
    <message>
        <source>Select each of the oddest events, and compare it with its firm&apos;s notice, which appears beside it. Correct or exclude what is wrong. If one of a firm&apos;s events is wrong, look at its others.</source>
        <translation>逐一选中最反常的事件，与显示在旁边的公司公告对照。更正或排除有误之处。如果某公司有一个事件有误，请查看它的其他事件。</translation>
    </message>
    <message>
        <source>The firms&apos; notices</source>
        <translation>各公司的公告</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>公告</translation>
    </message>
    <message>
        <source>Every dividend of these firms is dated a week late.</source>
        <translation>这些公司的每笔股息的日期都晚了一周。</translation>
    </message>
    <message>
        <source>Of their %1 dividends, %2 are still in your sample with the wrong date.</source>
        <translation>它们的 %1 笔股息中，有 %2 笔仍以错误日期留在你的样本中。</translation>
    </message>
    <message>
        <source>Your method, had there been no faults</source>
        <translation>你的方法，假如没有错误</translation>
    </message>
    <message>
        <source>Your method, on the data as imported</source>
        <translation>你的方法，用导入时的数据</translation>
    </message>
    <message>
        <source>Least squares, on the data as imported</source>
        <translation>最小二乘，用导入时的数据</translation>
    </message>
    <message>
        <source>Each number gives a different market, with a hidden theta and five faults in its tables. None is open yet.</source>
        <translation>每个编号给出不同的市场，其中有隐藏的 theta，表中有五处错误。目前尚未打开任何市场。</translation>
    </message>
    <message>
        <source>Where the profit goes</source>
        <translation>利润的去向</translation>
    </message>
    <message>
        <source>This follows from the inputs of the first example.</source>
        <translation>这由第一个算例的输入得出。</translation>
    </message>
    <message>
        <source>Retained</source>
        <translation>留存</translation>
    </message>
    <message>
        <source>To those who cannot use credits</source>
        <translation>给不能使用抵免者</translation>
    </message>
    <message>
        <source>To those who can</source>
        <translation>给能使用抵免者</translation>
    </message>
    <message>
        <source>Profit after tax</source>
        <translation>税后利润</translation>
    </message>
    <message>
        <source>Personal tax on the dividend</source>
        <translation>股息的个人所得税</translation>
    </message>
    <message>
        <source>Dividend after tax</source>
        <translation>税后股息</translation>
    </message>
    <message>
        <source>All tax, as a share of the profit</source>
        <translation>全部税额占利润的比例</translation>
    </message>
    <message>
        <source>You wrote the title or caption of &quot;%1&quot; for other settings or data. Check that it is still true.</source>
        <translation>“%1”的标题或图注是你针对其他设置或数据写的。请检查它是否仍然正确。</translation>
    </message>
    <message>
        <source>Announcements within a fortnight: %1.</source>
        <translation>前后两周内的公告：%1。</translation>
    </message>
    <message>
        <source>Capital changes within a fortnight: %1.</source>
        <translation>前后两周内的资本变动：%1。</translation>
    </message>
    <message>
        <source>R², lowered to allow for the number of coefficients. It cannot be compared across models.</source>
        <translation>按系数个数下调后的 R²。不能跨模型比较。</translation>
    </message>
    <message>
        <source>The reference of 0.35 is the theta that the Australian Competition Tribunal adopted in 2011.</source>
        <translation>参考值 0.35 是澳大利亚竞争法庭于 2011 年采纳的 theta。</translation>
    </message>
    <message>
        <source>Reference %1, as adopted in 2011</source>
        <translation>参考值 %1，2011 年采纳</translation>
    </message>
    <message>
        <source>Your reference, %1</source>
        <translation>你的参考值，%1</translation>
    </message>
    <message>
        <source>Nominal risk-free rate</source>
        <translation>名义无风险利率</translation>
    </message>
    <message>
        <source>Debt margin, with its costs</source>
        <translation>债务利差，含相关成本</translation>
    </message>
    <message>
        <source>from the means above</source>
        <translation>由上列均值得出</translation>
    </message>
    <message>
        <source>Each model divides by a different scale, so that noisy events count for less. Whether that leaves all events equally noisy is shown in %1.</source>
        <translation>每个模型除以不同的尺度，使噪声大的事件权重较小。这是否使所有事件的噪声相同，见%1。</translation>
    </message>
    <message>
        <source>In %1 the events that pull theta hardest are removed one at a time, first in one direction and then in the other.</source>
        <translation>在%1中，对 theta 拉动最大的事件被逐个移除，先朝一个方向，再朝另一个方向。</translation>
    </message>
    <message>
        <source>In %1 one path of removals is followed with its intervals, for cash and the package as well as theta. Where events are removed in offsetting pairs, a level line does not rule out a large move in one direction.</source>
        <translation>%1跟踪一条移除路径及其区间，包括现金、组合价值和 theta。成对抵消地移除事件时，线条平稳并不排除单向的大幅变动。</translation>
    </message>
    <message>
        <source>Make this change</source>
        <translation>作此更改</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>样式</translation>
    </message>
    <message>
        <source>Keeps these edits with the project, and closes this window. Undo takes them back.</source>
        <translation>把这些编辑保存在项目中，并关闭此窗口。撤销可收回它们。</translation>
    </message>
    <message>
        <source>Puts it in the report as it now is, with these edits.</source>
        <translation>把它按现状连同这些编辑放入报告。</translation>
    </message>
    <message>
        <source>The note underneath. Fields such as {theta}, {n} and {gamma} are filled in from the results.</source>
        <translation>下方的注释。{theta}、{n} 和 {gamma} 等字段由结果填入。</translation>
    </message>
    <message>
        <source>Edits</source>
        <translation>编辑</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>坐标轴</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>图例</translation>
    </message>
    <message>
        <source>Notes and lines</source>
        <translation>注记与线条</translation>
    </message>
    <message>
        <source>Horizontal axis</source>
        <translation>横轴</translation>
    </message>
    <message>
        <source>Vertical axis</source>
        <translation>纵轴</translation>
    </message>
    <message>
        <source>The words along the axis.</source>
        <translation>沿坐标轴的文字。</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>范围</translation>
    </message>
    <message>
        <source>Show the legend</source>
        <translation>显示图例</translation>
    </message>
    <message>
        <source>Untick to leave the whole legend out.</source>
        <translation>取消勾选可去掉整个图例。</translation>
    </message>
    <message>
        <source>Untick to hide this. The caption then says that it is not drawn.</source>
        <translation>取消勾选可将其隐藏。图注随后会说明它未绘出。</translation>
    </message>
    <message>
        <source>What the legend calls it.</source>
        <translation>它在图例中的名称。</translation>
    </message>
    <message>
        <source>Adds your own words inside the figure.</source>
        <translation>在图中加入你自己的文字。</translation>
    </message>
    <message>
        <source>Horizontal line</source>
        <translation>水平线</translation>
    </message>
    <message>
        <source>Adds a dotted line at a value of your choice.</source>
        <translation>在你选定的值处加一条点线。</translation>
    </message>
    <message>
        <source>Vertical line</source>
        <translation>垂直线</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>文字</translation>
    </message>
    <message>
        <source>The note&apos;s words, or the line&apos;s name in the legend.</source>
        <translation>注记的文字，或该线在图例中的名称。</translation>
    </message>
    <message>
        <source>its name in the legend</source>
        <translation>它在图例中的名称</translation>
    </message>
    <message>
        <source>Where it stands along this axis. Along an axis of names, the first name is at 0 and the next at 1.</source>
        <translation>它沿此轴的位置。在名称轴上，第一个名称位于 0，下一个位于 1。</translation>
    </message>
    <message>
        <source>Takes this out of the figure.</source>
        <translation>把它从图中去掉。</translation>
    </message>
    <message>
        <source>These choices apply to every figure of this project.</source>
        <translation>这些选择适用于本项目的每张图。</translation>
    </message>
    <message>
        <source>Leave the data as they are: %1</source>
        <translation>保持数据原样：%1</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>View</source>
        <translation>视图</translation>
    </message>
    <message>
        <source>This page answers several questions. Choose which to show.</source>
        <translation>本页回答几个问题。请选择显示哪一个。</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>返回</translation>
    </message>
    <message>
        <source>Goes back to the page from which you came here.</source>
        <translation>返回你来此之前的页面。</translation>
    </message>
    <message>
        <source>Remove my edits</source>
        <translation>去掉我的编辑</translation>
    </message>
    <message>
        <source>Add a note here…</source>
        <translation>在此添加注记…</translation>
    </message>
    <message>
        <source>Add a note</source>
        <translation>添加注记</translation>
    </message>
    <message>
        <source>Add a line at %1</source>
        <translation>在 %1 处添加一条线</translation>
    </message>
    <message>
        <source>Edit the title and caption…</source>
        <translation>编辑标题和注释…</translation>
    </message>
    <message>
        <source>Inputs: %1</source>
        <translation>输入：%1</translation>
    </message>
    <message>
        <source>This page&apos;s options were changed to show that. The report uses the same options, and Undo puts them back.</source>
        <translation>为了显示该内容，本页的选项已更改。报告使用相同的选项，撤销可将其还原。</translation>
    </message>
    <message>
        <source>Leave the data as they are…</source>
        <translation>保持数据原样…</translation>
    </message>
    <message>
        <source>Accepts the warning and changes nothing, for a reason that goes in the report.</source>
        <translation>接受该警告而不作任何更改，理由会写入报告。</translation>
    </message>
    <message>
        <source>To change its title or caption, choose the view Exhibits at the top of this page.</source>
        <translation>要更改其标题或注释，请在本页顶部选择“图表”视图。</translation>
    </message>
    <message>
        <source>Events removed up to and including this step, and now selected: %1.</source>
        <translation>到本步为止（含本步）已移除且现已选中的事件：%1。</translation>
    </message>
    <message>
        <source>… (point here for the rest)</source>
        <translation>…（指向此处查看其余部分）</translation>
    </message>
    <message>
        <source>Chooses the columns that this table shows, copies, saves and pins.</source>
        <translation>选择此表显示、复制、保存和固定的列。</translation>
    </message>
    <message>
        <source>Choose a date</source>
        <translation>选择日期</translation>
    </message>
    <message>
        <source>Edit the figure</source>
        <translation>编辑此图</translation>
    </message>
    <message>
        <source>Changes its title, axes, legend and size, adds a note or a line, and saves or pins it.</source>
        <translation>更改其标题、坐标轴、图例和大小，添加注记或线条，并保存或固定它。</translation>
    </message>
    <message>
        <source>Click to hide this, or to show it again.</source>
        <translation>点击可将其隐藏，或再次显示。</translation>
    </message>
    <message>
        <source>Residual SD in 20 portfolios, with tests of a trend</source>
        <translation>20 个组合的残差标准差及趋势检验</translation>
    </message>
    <message>
        <source>That would make a grid of %1 cases, and the most is %2. Choose fewer.</source>
        <translation>那样会得到 %1 种情形的网格，而上限是 %2。请少选一些。</translation>
    </message>
    <message>
        <source>The same choice decides how much of the return on equity is left for credits to supply, as %1 shows.</source>
        <translation>同一选择也决定了股本回报中有多少留给抵免来提供，见%1。</translation>
    </message>
    <message>
        <source>Select &amp;nothing	Esc</source>
        <translation>全不选(&amp;N)	Esc</translation>
    </message>
    <message>
        <source>Opens a calendar. You can also type a date, such as 1/7/2012.</source>
        <translation>打开日历。也可以直接输入日期，如 1/7/2012。</translation>
    </message>
    <message>
        <source>A resident</source>
        <translation>居民</translation>
    </message>
    <message>
        <source>A foreigner</source>
        <translation>外国人</translation>
    </message>
    <message>
        <source>The reference line was moved from %1 to %2 by hand. Everything else that is said or marked about the reference is about %1.</source>
        <translation>参考线已由手动从 %1 移至 %2。其余关于参考值的文字和标记均指 %1。</translation>
    </message>
    <message>
        <source>The firm&apos;s notice gives the ex-date as %1. %2</source>
        <translation>公司公告给出的除息日为 %1。%2</translation>
    </message>
    <message>
        <source>subsamples; sector; size; industry; big, large and small firms</source>
        <translation>子样本；板块；规模；行业；大公司与小公司</translation>
    </message>
    <message>
        <source>Subsamples, such as by size (set on the Groups page)</source>
        <translation>子样本，例如按规模划分（在“分组”页设置）</translation>
    </message>
    <message>
        <source>sensitivity table; robustness; subsamples; with and without market adjustment; big, large and small firms</source>
        <translation>敏感性表；稳健性；子样本；有无市场调整；大公司与小公司</translation>
    </message>
    <message>
        <source>%1 at &quot;%2&quot;</source>
        <translation>%1，在“%2”处</translation>
    </message>
    <message>
        <source>The events are ranked from low to high and cut into 20 equal portfolios. Each bar is divided by the figure for all of that model&apos;s residuals together, so bars that stay near 1 mean equal noise.</source>
        <translation>事件从低到高排序后分成 20 个等量组合。每根柱都除以该模型全部残差合在一起的数值，因此各柱都接近 1 即表示噪声相等。</translation>
    </message>
    <message>
        <source>Nothing has all of those words. Try fewer, or others.</source>
        <translation>没有同时包含这些词的内容。请减少词语或换用其他词。</translation>
    </message>
    <message>
        <source>Here the outlier rules run again, as they would after excluding. A stability plot does not run them again.</source>
        <translation>此处会重新运行离群值规则，与排除之后的做法相同。稳定性图不会重新运行这些规则。</translation>
    </message>
    <message>
        <source>Zooms in (+, or Ctrl and the wheel).</source>
        <translation>放大（+，或 Ctrl 加滚轮）。</translation>
    </message>
    <message>
        <source>Zooms out (−, or Ctrl and the wheel).</source>
        <translation>缩小（−，或 Ctrl 加滚轮）。</translation>
    </message>
    <message>
        <source>These data come from %1.</source>
        <translation>这些数据来自%1。</translation>
    </message>
    <message>
        <source>These data come from %1, which failed its verification.</source>
        <translation>这些数据来自%1，该复现包未通过验证。</translation>
    </message>
    <message>
        <source>The bundle&apos;s author had already applied the remedy of the check &quot;%1&quot;.</source>
        <translation>复现包的作者已应用检查“%1”的补救措施。</translation>
    </message>
    <message>
        <source>%1 [from %2]</source>
        <translation>%1［来自%2］</translation>
    </message>
    <message>
        <source>%1 was made without its data. To open it, give your own copy of the same events, or a project compiled from the same files.</source>
        <translation>%1 生成时未包含数据。要打开它，请提供您自己持有的同一批事件，或由相同文件编制的项目。</translation>
    </message>
    <message>
        <source>the bundle %1</source>
        <translation>复现包 %1</translation>
    </message>
    <message>
        <source>the bundle of %1</source>
        <translation>%1 的复现包</translation>
    </message>
    <message>
        <source>%1, digest %2</source>
        <translation>%1，摘要 %2</translation>
    </message>
    <message>
        <source>This study comes from %1.</source>
        <translation>本研究来自 %1。</translation>
    </message>
    <message>
        <source>This study comes from %1, by %2.</source>
        <translation>本研究来自 %1，作者为 %2。</translation>
    </message>
    <message>
        <source>It failed its verification, so its numbers may not be those of its report.</source>
        <translation>它未通过验证，因此其数字可能与其报告不符。</translation>
    </message>
    <message>
        <source>It is verified.</source>
        <translation>它已通过验证。</translation>
    </message>
    <message>
        <source>It is verified, with some remarks.</source>
        <translation>它已通过验证，但附有说明。</translation>
    </message>
    <message>
        <source>It is from before bundles had digests.</source>
        <translation>它生成于复现包带有摘要之前。</translation>
    </message>
    <message>
        <source>Its digest, which must equal the one on its report, is %1.</source>
        <translation>其摘要为 %1，必须与其报告上的摘要一致。</translation>
    </message>
    <message>
        <source>The data and the method could be changed in only one order, so the bars are for that order alone. %1</source>
        <translation>数据和方法只能按一种顺序更改，因此各柱仅对应该顺序。%1</translation>
    </message>
    <message>
        <source>One side&apos;s method gives no theta when some of the data are the other side&apos;s.</source>
        <translation>当部分数据换成对方的数据时，其中一方的方法得不出 theta。</translation>
    </message>
    <message>
        <source>What differs</source>
        <translation>差异所在</translation>
    </message>
    <message>
        <source>Effect on theta</source>
        <translation>对 theta 的影响</translation>
    </message>
    <message>
        <source>not listed</source>
        <translation>未列出</translation>
    </message>
    <message>
        <source>dividend of %1</source>
        <translation>股息 %1</translation>
    </message>
    <message>
        <source>Theta is %1 in %2 and %3 in %4.</source>
        <translation>Theta 在 %2 中为 %1，在 %4 中为 %3。</translation>
    </message>
    <message>
        <source>Events only in %1</source>
        <translation>仅在 %1 中的事件</translation>
    </message>
    <message>
        <source>Ex-dates, and what is measured on them</source>
        <translation>除息日及当日测得的数值</translation>
    </message>
    <message>
        <source>Prices and market returns</source>
        <translation>价格与市场收益率</translation>
    </message>
    <message>
        <source>Difference in</source>
        <translation>差异类别</translation>
    </message>
    <message>
        <source>The events to check first</source>
        <translation>应首先核查的事件</translation>
    </message>
    <message>
        <source>No set of disputed events was found to make up most of the change that is due to the data.</source>
        <translation>未找到能构成数据所致变动之大部分的争议事件集合。</translation>
    </message>
    <message>
        <source>Schedule of differences</source>
        <translation>差异清单</translation>
    </message>
    <message>
        <source>removed by the rule &quot;%1&quot;</source>
        <translation>被规则“%1”剔除</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>保留</translation>
    </message>
    <message>
        <source>Comment for %1</source>
        <translation>%1 的意见</translation>
    </message>
    <message>
        <source>Projects, bundles and tables</source>
        <translation>项目、复现包和表格</translation>
    </message>
    <message>
        <source>This study came in a bundle, and is read-only. Press &quot;Make a copy to work in&quot; first.</source>
        <translation>本研究来自复现包，为只读。请先按“制作工作副本”。</translation>
    </message>
    <message>
        <source>%1 (read-only)</source>
        <translation>%1（只读）</translation>
    </message>
    <message>
        <source>These differ:</source>
        <translation>以下各项不一致：</translation>
    </message>
    <message>
        <source>These were checked:</source>
        <translation>已检查以下各项：</translation>
    </message>
    <message>
        <source>Remarks:</source>
        <translation>说明：</translation>
    </message>
    <message>
        <source>Verification</source>
        <translation>验证</translation>
    </message>
    <message>
        <source>Closes this list.</source>
        <translation>关闭此列表。</translation>
    </message>
    <message>
        <source>What was checked…</source>
        <translation>检查了什么…</translation>
    </message>
    <message>
        <source>Lists what the verification checked, and anything that it found.</source>
        <translation>列出验证所检查的内容及其发现。</translation>
    </message>
    <message>
        <source>Make a copy to work in</source>
        <translation>制作工作副本</translation>
    </message>
    <message>
        <source>Gives you a project with these data, scenarios and exhibits. The corrections and exclusions stay attributed to their author, whose name and words are left out of your report.</source>
        <translation>为您生成一个包含这些数据、情景和图表的项目。更正和排除仍注明其作者；该作者的姓名和文字不会作为您报告的署名和正文。</translation>
    </message>
    <message>
        <source>Choose the data…</source>
        <translation>选择数据…</translation>
    </message>
    <message>
        <source>the first study</source>
        <translation>第一项研究</translation>
    </message>
    <message>
        <source>the second study</source>
        <translation>第二项研究</translation>
    </message>
    <message>
        <source>The study to start from: a project, a bundle or an events file</source>
        <translation>作为起点的研究：项目、复现包或事件文件</translation>
    </message>
    <message>
        <source>The study to end at</source>
        <translation>作为终点的研究</translation>
    </message>
    <message>
        <source>A file for the schedule of every difference, such as schedule.xlsx</source>
        <translation>用于保存全部差异清单的文件，如 schedule.xlsx</translation>
    </message>
    <message>
        <source>Show why two studies, each with its own data, have different thetas</source>
        <translation>说明各有数据的两项研究为何得出不同的 theta</translation>
    </message>
    <message>
        <source>Name them with --data.</source>
        <translation>请用 --data 指定。</translation>
    </message>
    <message>
        <source>An events file (or several, or a folder), a project file, a replication bundle, or demo</source>
        <translation>事件文件（或多个文件、文件夹）、项目文件、复现包或 demo</translation>
    </message>
    <message>
        <source>Only one side&apos;s data have these columns, which count in the bridge but are not listed event by event: %1.</source>
        <translation>只有一方的数据含有以下各列，它们计入桥接分析，但不逐个事件列出：%1。</translation>
    </message>
    <message>
        <source>The other side&apos;s study</source>
        <translation>对方的研究</translation>
    </message>
    <message>
        <source>Replication bundle from Gamma Workbench %1.

events.csv: the events as imported. mapping.json says how to read it.
market.bin, declared.json: the daily prices, and foreign dividends in their own currency, if there were any.
findings.csv: the corrections made by hand. corrections.csv adds the values that changed in consequence.
scenarios/: each scenario&apos;s settings and exclusions.
inputs.json: the tax statistics and other figures from outside the events.
outline.json, study.json: the report&apos;s outline, its pinned exhibits, and the accepted warnings.
other/: the study with which the report compares this one, if there is one.
sample.csv, estimates.csv: the final sample and main table of the reported scenario.
results.json: the funnel and fits of every scenario.
report.json, exhibits/: the report&apos;s text, and the numbers behind each figure and table.
estimate.R: re-estimates the main table from sample.csv in R, and compares.
manifest.json: the SHA-256 of every file. digest.txt: the digest of them all, which the report carries.

To see the study, open the zip file in Gamma Workbench, which also verifies it. On the command line, gamma-cli verify checks the zip file, and any other command takes it as its input. To make a project of it and rebuild the report, unpack it and run:</source>
        <translation>Gamma Workbench %1 的复现包。

events.csv：导入的事件。mapping.json 说明如何读取。
market.bin、declared.json：每日价格，以及以原币计的外币股息（若有）。
findings.csv：手工作出的更正。corrections.csv 另含随之改变的值。
scenarios/：各情景的设置和排除项。
inputs.json：税务统计及事件之外的其他数字。
outline.json、study.json：报告的大纲、固定的图表和已接受的警告。
other/：报告中用来与本研究比较的另一项研究（如有）。
sample.csv、estimates.csv：所报告情景的最终样本和主表。
results.json：每个情景的漏斗和拟合。
report.json、exhibits/：报告的文字，以及每个图表背后的数字。
estimate.R：在 R 中由 sample.csv 重新估计主表并比较。
manifest.json：每个文件的 SHA-256。digest.txt：全部文件的摘要，报告上也印有它。

要查看本研究，请在 Gamma Workbench 中打开该 zip 文件，打开时即会验证。在命令行中，gamma-cli verify 可检查该 zip 文件，其他命令均可将其作为输入。要将其建成项目并重建报告，请解压后运行：</translation>
    </message>
    <message>
        <source>Its scenario is &quot;%1&quot;.</source>
        <translation>其情景为“%1”。</translation>
    </message>
    <message>
        <source>It holds only data, so our own rules and method are applied to it.</source>
        <translation>它只含数据，因此对其套用我方的规则和方法。</translation>
    </message>
    <message>
        <source>the study in %1</source>
        <translation>%1 中的研究</translation>
    </message>
    <message>
        <source>the study of %1</source>
        <translation>%1 的研究</translation>
    </message>
    <message>
        <source>Comparison with %1</source>
        <translation>与%1的比较</translation>
    </message>
    <message>
        <source>The report was not rebuilt, since it also rests on the data of another study, which the bundle leaves out.</source>
        <translation>未重建报告，因为它还依赖另一项研究的数据，而复现包未包含这些数据。</translation>
    </message>
    <message>
        <source>One side estimates a gross coefficient, which gives no gamma.</source>
        <translation>其中一方估计的是总系数，无法得出 gamma。</translation>
    </message>
    <message>
        <source>Change in gamma</source>
        <translation>Gamma 的变动</translation>
    </message>
    <message>
        <source>Change in revenue, $m a year</source>
        <translation>收入变动，百万元/年</translation>
    </message>
    <message>
        <source>With each side&apos;s theta and this study&apos;s distribution rate of %1, gamma goes from %2 to %3.</source>
        <translation>采用双方各自的 theta 和本研究的分配率 %1，gamma 从 %2 变为 %3。</translation>
    </message>
    <message>
        <source>The change in revenue is on an asset base of $%1m, and is shared among the rows in proportion to their changes in gamma.</source>
        <translation>收入变动以 %1 百万元的资产基数计算，并按各行 gamma 变动的比例分摊。</translation>
    </message>
    <message>
        <source>A gamma outside 0 to 1 is not priced.</source>
        <translation>不在 0 到 1 之间的 gamma 不予计价。</translation>
    </message>
    <message>
        <source>What each difference is worth</source>
        <translation>各项差异的价值</translation>
    </message>
    <message>
        <source>The whole gap</source>
        <translation>全部差距</translation>
    </message>
    <message>
        <source>Agreed choices</source>
        <translation>一致的选择</translation>
    </message>
    <message>
        <source>Load the other side&apos;s project, replication bundle or events file to see why its theta differs from yours. Neither study is changed by that.</source>
        <translation>载入对方的项目、复现包或事件文件，即可查看其 theta 为何与您的不同。两项研究都不会因此改变。</translation>
    </message>
    <message>
        <source>There is no theta for %1. %2</source>
        <translation>%1没有 theta。%2</translation>
    </message>
    <message>
        <source>this study</source>
        <translation>本研究</translation>
    </message>
    <message>
        <source>Another study</source>
        <translation>另一项研究</translation>
    </message>
    <message>
        <source>Why is their theta not ours?</source>
        <translation>对方的 theta 为何与我方不同？</translation>
    </message>
    <message>
        <source>Which differences in data and method explain the gap between another study and this one</source>
        <translation>哪些数据和方法上的差异可以解释另一项研究与本研究的差距</translation>
    </message>
    <message>
        <source>reconcile; the other side; opposing expert; joint statement; compare with a bundle</source>
        <translation>核对；对方；对方专家；联合声明；与复现包比较</translation>
    </message>
    <message>
        <source>Only a value in a standard column, of an event that both sides list, can be adopted.</source>
        <translation>只能采纳双方都列出的事件在标准列中的数值。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ticked but no other study is loaded, so it is left out.</source>
        <translation>“%1”已勾选，但未载入另一项研究，因此将其略去。</translation>
    </message>
    <message>
        <source>The two estimates are side by side in %1.</source>
        <translation>两个估计值并列于%1。</translation>
    </message>
    <message>
        <source>What is agreed</source>
        <translation>一致之处</translation>
    </message>
    <message>
        <source>The choices that the two studies share are in %1.</source>
        <translation>两项研究相同的选择见%1。</translation>
    </message>
    <message>
        <source>What differs, and what it is worth</source>
        <translation>差异及其价值</translation>
    </message>
    <message>
        <source>The gap is split among the differences in %1.</source>
        <translation>差距在各项差异之间的分解见%1。</translation>
    </message>
    <message>
        <source>The events in %1 are the ones to check against company filings first.</source>
        <translation>%1中的事件应首先对照公司公告核查。</translation>
    </message>
    <message>
        <source>The differences about single events are in %1, with the largest effects first.</source>
        <translation>关于单个事件的差异见%1，影响最大的列在最前。</translation>
    </message>
    <message>
        <source>There are %1 in all. The file schedule.xlsx, which goes with this report, lists every one, with a blank column for each side&apos;s comment.</source>
        <translation>共有 %1 项。随本报告提供的 schedule.xlsx 列出了每一项，并为双方的意见各留一个空白列。</translation>
    </message>
    <message>
        <source>Comparison with another study</source>
        <translation>与另一项研究的比较</translation>
    </message>
    <message>
        <source>What is agreed with the study that is loaded on the Bridge page, what differs, and what each difference is worth.</source>
        <translation>与“桥接”页所载入研究的一致之处、差异，以及各项差异的价值。</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Takes the other study out of this project and its report.</source>
        <translation>从本项目及其报告中移除另一项研究。</translation>
    </message>
    <message>
        <source>Remove the other study</source>
        <translation>移除另一项研究</translation>
    </message>
    <message>
        <source>Adopt their value</source>
        <translation>采纳对方的数值</translation>
    </message>
    <message>
        <source>Corrects your event to the other side&apos;s value in the chosen row, and records where that came from. Undo goes back.</source>
        <translation>将您的事件更正为所选行中对方的数值，并记录其来源。可撤销。</translation>
    </message>
    <message>
        <source>Rows of the schedule</source>
        <translation>清单中的行</translation>
    </message>
    <message>
        <source>Shows only the rows behind one bar, as a click on that bar does. An export always has every row.</source>
        <translation>只显示某一根柱背后的行，与单击该柱效果相同。导出时始终包含全部行。</translation>
    </message>
    <message>
        <source>Load their study…</source>
        <translation>载入对方的研究…</translation>
    </message>
    <message>
        <source>Reads a project, a replication bundle or an events file, and keeps a copy of it in this project.</source>
        <translation>读取项目、复现包或事件文件，并在本项目中保留其副本。</translation>
    </message>
    <message>
        <source>Import that file into a project of its own, and load the project here.</source>
        <translation>请先将该文件导入单独的项目，再在此载入该项目。</translation>
    </message>
    <message>
        <source>Load another study</source>
        <translation>载入另一项研究</translation>
    </message>
    <message>
        <source>This bundle needs its data.</source>
        <translation>此复现包需要其数据。</translation>
    </message>
    <message>
        <source>Every difference</source>
        <translation>全部差异</translation>
    </message>
    <message>
        <source>The schedule has no rows for &quot;%1&quot;, which is not a dispute about single events.</source>
        <translation>清单中没有“%1”的行，它不是关于单个事件的争议。</translation>
    </message>
    <message>
        <source>Another study to compare with: a project, a bundle or an events file</source>
        <translation>用于比较的另一项研究：项目、复现包或事件文件</translation>
    </message>
    <message>
        <source>A copy to work in</source>
        <translation>工作副本</translation>
    </message>
    <message>
        <source>The other study was read from %1.</source>
        <translation>另一项研究读取自 %1。</translation>
    </message>
    <message>
        <source>Recomputing that bundle from its own data gave the results that it states.</source>
        <translation>用该复现包自身的数据重新计算，得到了其所述的结果。</translation>
    </message>
    <message>
        <source>That bundle failed its verification.</source>
        <translation>该复现包未通过验证。</translation>
    </message>
    <message>
        <source>Compare with another study</source>
        <translation>与另一项研究比较</translation>
    </message>
    <message>
        <source>For a study that has its own data: the other side&apos;s project, bundle or events file.</source>
        <translation>适用于自带数据的研究：对方的项目、复现包或事件文件。</translation>
    </message>
    <message>
        <source>Example revenue, $m a year</source>
        <translation>示例收入，百万元/年</translation>
    </message>
    <message>
        <source>The dollars only illustrate the effect, because they rest on an example&apos;s asset base or cost of capital.</source>
        <translation>金额仅用于说明影响，因为它依据的是示例的资产基数或资本成本。</translation>
    </message>
    <message>
        <source>Rules and options that both studies leave off are not listed.</source>
        <translation>两项研究均未启用的规则和选项未列出。</translation>
    </message>
    <message>
        <source>Theirs</source>
        <translation>对方</translation>
    </message>
    <message>
        <source>Ours</source>
        <translation>我方</translation>
    </message>
    <message>
        <source>An event&apos;s effect is roughly how far theta moves if that event alone is changed from its version in %1 to its version in %2. It is an average over the two studies, so the move in either one may be larger or smaller. It is given once for each event whose data differ, and is zero if no sample keeps the event.</source>
        <translation>事件的影响是指仅将该事件从%1中的版本改为%2中的版本时，theta 大约变动多少。它是两项研究的平均值，因此在任一研究中的变动可能更大或更小。数据不同的每个事件只列一次；若没有样本保留该事件，则为零。</translation>
    </message>
    <message>
        <source>In one list only</source>
        <translation>仅在一方列表中</translation>
    </message>
    <message>
        <source>excluded: %1</source>
        <translation>已排除：%1</translation>
    </message>
    <message>
        <source>Differences in the data move it by %1, and differences in the method by %2.</source>
        <translation>数据差异使其变动 %1，方法差异使其变动 %2。</translation>
    </message>
    <message>
        <source>Before any rule is applied, the two lists of events agree on %1 and give different values for %2, while %3 are only in %4 and %5 only in %6.</source>
        <translation>在应用任何规则之前，两份事件列表中有 %1 个一致，%2 个数值不同；%3 个仅在%4中，%5 个仅在%6中。</translation>
    </message>
    <message>
        <source>Of the events in both lists, the rules put %1 in one sample and not in the other.</source>
        <translation>在两份列表都有的事件中，规则使 %1 个只进入其中一个样本。</translation>
    </message>
    <message>
        <source>Other columns</source>
        <translation>其他列</translation>
    </message>
    <message>
        <source>What a change does depends on which others have been made, so each is an average over orders of making them. Before they are rounded for printing, the changes sum to the gap.</source>
        <translation>一项更改的作用取决于已做了哪些其他更改，因此每项都是对各种更改顺序的平均。在为打印而舍入之前，各项变动之和等于差距。</translation>
    </message>
    <message>
        <source>The other columns are those such as size, volume and the kind of security.</source>
        <translation>其他列指规模、成交量和证券类型等列。</translation>
    </message>
    <message>
        <source>Rounding stands for the values that the two studies give to different numbers of digits.</source>
        <translation>“舍入”指两项研究以不同位数给出的数值。</translation>
    </message>
    <message>
        <source>Together these events (%1) move theta by %2, out of the %3 that is due to the data. They are the fewest that were found to make up more than half, and a smaller set may exist. That figure comes from fitting again with all of them changed, so it need not be the sum of their separate effects.</source>
        <translation>这些事件（%1 个）合计使 theta 变动 %2，而数据所致的变动为 %3。它们是已找到的能构成一半以上的最少事件，可能存在更小的集合。该数字由将它们全部更改后重新拟合得出，因此未必等于各自影响之和。</translation>
    </message>
    <message>
        <source>In one sample only</source>
        <translation>仅在一个样本中</translation>
    </message>
    <message>
        <source>Adopted from %1 (%2).</source>
        <translation>采纳自%1（%2）。</translation>
    </message>
</context>
</TS>
